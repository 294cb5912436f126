import { type Characters, textOf } from "../base/characters.js";
import type { Span } from "../base/types.js";
import { schemeWithColon } from "../read/schemes.js";
import { endOfExtension } from "./extensions.js";
import { type Part, partsOf } from "./parts.js";
import { isMisleadingCut, VERSION } from "./misleadingCuts.js";

/** What follows a host, as a row of words. A cut may fall at the edge of any word. */
export interface Row {
  characters: Characters;
  /** The text with one code unit for each character, so that a pattern's index is a character's. */
  outline: string;
  /** The length of its lead: the `/` or `file:///` at its start, which is never cut. */
  lead: number;
  words: Span[];
  parts: Part[];
}

/** Stands for a character outside the basic plane, such as an emoji, which is a word by itself. */
const IDEOGRAPH = "字";
/** Thai to Khmer, Japanese and Chinese do not show where a word ends, so each character is one. */
const UNSPACED = "\u0e00-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff";
/** ASCII's but for a mask's `*`, general punctuation, and that of Arabic, Chinese and Japanese. */
const PUNCTUATION = "\\0-)+-/:-@[-`{-~\xa0\u060c\u2010-\u2027、-〃〈-】・！-／：-？";
const TOKEN = /* @__PURE__ */ tokenPattern();
const LEAD = /^(\.{0,2}\/|[?#]|\\\\|[a-z]:[\\/]|[a-z][\w+.-]*:(\/\/\/|\?))/i;

/** Twice a capital that starts no word, as in `PLx4Gq-tAbZ`. */
export const SCRAMBLED = /[a-z\d][A-Z](?![a-z]{2})[\w-]{0,40}?[a-z\d][A-Z](?![a-z]{2})/;
/** Digits scattered among letters, or a long number. */
const ID = /\d(?:[a-z]+\d|\d{12})/i;
/**
 * An opaque token is one with no words to cut between, such as an id. A shorter one than this stays
 * whole.
 */
const SHORTEST_OPAQUE = 9;
/** A longer run of letters is several words, or none. */
const LONGEST_WORD = 18;
/** What is opaque gives way by the words of its camel case, or else three characters at a time. */
const PIECE = /(?:^|[A-Z]{1,5})[a-z]{3,17}(?=[A-Z]|$)|.{1,3}(?:.{1,2}$)?/g;
/** An opaque token with a word and few numbers, such as `html5study201106`, is words run together. */
const HAS_WORD = /(?![a-f]{5})[a-z]{5}/;
const THREE_NUMBERS = /\d\D+\d+\D+\d/;
/** Where two words of camel case meet. A file's name is too long to stay whole, so it splits there. */
export const CAMEL_HUMP = /(?<=[a-z]{2})(?=[A-Z][a-z]{3})/;

/** Whether a text with no host is a path or a query, and so has a name. */
export function isPathOrQuery(text: string): boolean {
  return LEAD.test(text);
}

export function split(characters: Characters): Row {
  const outline = outlineOf(characters);
  const lead = (LEAD.exec(outline)?.[0] ?? schemeWithColon(outline)).length;
  const parts = partsOf(outline).filter(({ end }) => end > lead);
  return { characters, outline, lead, words: wordsOf(outline, lead), parts };
}

export function outlineOf(characters: Characters): string {
  return typeof characters === "string" ? characters : characters.map(toUnit).join("");
}

/** The words in a span. If the span stops before an extension, so does its last word. */
export function wordsIn({ words }: Row, span: Span): Span[] {
  const found: Span[] = [];
  for (const word of words) {
    if (word.start >= span.end) break;
    if (word.start < span.start) continue;
    found.push(word.end > span.end ? { start: word.start, end: span.end } : word);
  }
  return found;
}

export function textAt({ characters }: Row, { start, end }: Span): string {
  return textOf(characters, start, end);
}

/** A span with the slash on either side of it, which shows that a segment is whole. */
export function withSlashes({ outline }: Row, { start, end }: Span): Span {
  if (startsDotfile(outline, start)) start--;
  const opens = start > 0 && (isSlash(outline[start - 1]!) || outline[start - 1] === "#");
  const closes = end < outline.length && isSlash(outline[end]!);
  return { start: opens ? start - 1 : start, end: closes ? end + 1 : end };
}

/** Whether a name such as `.gitignore` starts here. A part never holds its first dot. */
export function startsDotfile(outline: string, start: number): boolean {
  return start > 1 && outline[start - 1] === "." && isSlash(outline[start - 2]!);
}

function isSlash(unit: string): boolean {
  return unit === "/" || unit === "\\";
}

function toUnit(character: string): string {
  return character.codePointAt(0)! > 0xffff ? IDEOGRAPH : character[0]!;
}

function wordsOf(outline: string, lead: number): Span[] {
  const words: Span[] = [];
  TOKEN.lastIndex = lead;
  for (let match; (match = TOKEN.exec(outline));) {
    const token = match[0];
    let start = match.index;
    if (token[0] === "%") continue;
    const end = endOfExtension(outline, TOKEN.lastIndex);
    for (const { length } of splitToken(token, end > TOKEN.lastIndex)) {
      words.push({ start, end: start + length });
      start += length;
    }
    // An extension says nothing alone, so it is one with the word before it.
    words.at(-1)!.end = end;
    TOKEN.lastIndex = end;
  }
  return words;
}

function isOpaque(token: string): boolean {
  if (token.length < SHORTEST_OPAQUE || VERSION.test(token)) return false;
  return token.length > LONGEST_WORD || ID.test(token) || SCRAMBLED.test(token);
}

function splitToken(token: string, isFile: boolean): string[] {
  if (!isOpaque(token)) return isFile ? token.split(CAMEL_HUMP) : [token];
  const isWords = HAS_WORD.test(token) && !THREE_NUMBERS.test(token);
  return isWords ? piecesWithWholeNumbers(token) : token.match(PIECE)!;
}

function piecesWithWholeNumbers(token: string): string[] {
  const pieces: string[] = [];
  for (const { 0: piece, index } of token.matchAll(PIECE)) {
    pieces.push(isMisleadingCut(token, index) ? pieces.pop() + piece : piece);
  }
  return pieces;
}

/** An escape, which is no word, or a word. `2.14.1-rc.2` is one word, and so is `Conway's`. */
function tokenPattern(): RegExp {
  const letter = `[^${PUNCTUATION}${UNSPACED}]`;
  const restOfVersion = `(?<=\\d)(?:\\.\\d${letter}*){1,5}(?:-(?:alpha|beta|rc)(?:\\.?\\d+)?\\b)?`;
  return new RegExp(
    `%[\\da-fA-F]{2}|[${UNSPACED}]|${letter}+(?:${restOfVersion}|['’]${letter}+)?`,
    "g",
  );
}
