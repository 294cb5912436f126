// Where words and parts start and end. An outline has one code unit for each character of a text,
// so an index into it is also an index into the characters.
import type { Characters } from "../characters.js";

/** Characters to show: `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Says whether a cut may fall just before `index`. */
export type Edge = (outline: string, index: number) => boolean;

/** Stands for a character outside the basic plane, such as an emoji, which is a word by itself. */
const IDEOGRAPH = "字";
const ESCAPE = /%[\da-f]{2}/gi;
const ESCAPED_SLASH = /%2f/gi;
/** Stands for an escape's digits, which are no part of a word. No text holds this control. */
const ESCAPE_DIGIT = "\0";
/** Ends `%2F`, which separates the parts of a link that another one wraps. */
export const SLASH_DIGIT = "\x01";
const ASCII_LETTERS = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  /[a-z\d]/i.test(String.fromCharCode(code)),
);
/** General punctuation, and that of Arabic, Chinese and Japanese. */
const PUNCTUATION = /[\u060c\u2010-\u2027、-〃〈-】・！-／：-？]/;
/** Thai to Khmer, and ideographs and hiragana, do not show where a word ends. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3005-\u309f\u3400-\u9fff]/;

const DIGIT = /\d/;
/** A token with a digit and this many characters is an id or a date, and no version or year. */
const ID_LENGTH = 5;
/** A longer run of letters is several words, or none. */
const LONGEST_WORD = 18;

export function outlineOf(characters: Characters): string {
  const units = typeof characters === "string" ? characters : characters.map(toUnit).join("");
  if (!units.includes("%")) return units;
  return units
    .replace(ESCAPED_SLASH, "%" + ESCAPE_DIGIT + SLASH_DIGIT)
    .replace(ESCAPE, "%" + ESCAPE_DIGIT + ESCAPE_DIGIT);
}

function toUnit(character: string): string {
  return character.codePointAt(0)! > 0xffff ? IDEOGRAPH : character[0]!;
}

/** Whether a segment, a parameter or the fragment starts here. */
export const startsPart: Edge = (outline, index) => {
  const unit = outline.charAt(index);
  return unit === "/" || unit === "?" || unit === "#" || unit === "&";
};

export const isOutsideEscape: Edge = (outline, index) =>
  outline.charAt(index) !== ESCAPE_DIGIT && outline.charAt(index) !== SLASH_DIGIT;

export const followsSlash: Edge = (outline, index) => outline.charAt(index - 1) === "/";

/** Digits count as letters. */
export const isLetterAt: Edge = (outline, index) => {
  if (index < 0 || index >= outline.length) return false;
  return ASCII_LETTERS[outline.charCodeAt(index)] ?? !PUNCTUATION.test(outline.charAt(index));
};

export const startsWord: Edge = (outline, index) =>
  isLetterAt(outline, index) && !joins(outline, index);

export const endsWord: Edge = (outline, index) =>
  isLetterAt(outline, index - 1) && !joins(outline, index);

/** Inside a word or an id, and so neither in an escape nor beside a dot. */
export const joins: Edge = (outline, index) =>
  isSpacedLetterAt(outline, index - 1) && isSpacedLetterAt(outline, index);

/** An id has no words to break, so its end may fill the room that is left. */
export const startsWordOrIsInId: Edge = (outline, index) => {
  if (!joins(outline, index)) return startsPart(outline, index) || startsWord(outline, index);
  let start = index;
  let end = index;
  while (end - start <= LONGEST_WORD && joins(outline, start)) start--;
  while (end - start <= LONGEST_WORD && joins(outline, end)) end++;
  return end - start > LONGEST_WORD || isId(outline.slice(start, end));
};

export function isId(token: string): boolean {
  return token.length >= ID_LENGTH && DIGIT.test(token);
}

function isSpacedLetterAt(outline: string, index: number): boolean {
  if (!isLetterAt(outline, index)) return false;
  return outline.charCodeAt(index) < ASCII_LETTERS.length || !UNSPACED.test(outline.charAt(index));
}

export function firstEdge(
  outline: string,
  from: number,
  to: number,
  edge: Edge,
): number | undefined {
  for (let index = from; index <= to; index++) if (edge(outline, index)) return index;
  return undefined;
}

export function lastEdge(
  outline: string,
  from: number,
  to: number,
  edge: Edge,
): number | undefined {
  for (let index = to; index >= from; index--) if (edge(outline, index)) return index;
  return undefined;
}
