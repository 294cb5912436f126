import {
  type Edge,
  isId,
  isOutsideEscape,
  lastEdge,
  SLASH_DIGIT,
  type Span,
  startsPart,
} from "./outline.js";

/** The words that a person would call a page by. */
export interface Name extends Span {
  words: number;
  /** Where its words end, before any extension. */
  stemEnd: number;
  isFile: boolean;
}

const NO_NAME: Name = { start: 0, end: 0, stemEnd: 0, words: 0, isFile: false };

/** This many words make a slug, which needs no context. */
export const SLUG_WORDS = 3;
/** An id up to this long may be a version or a number that people quote. */
export const SHORT_ID = 12;
/** This many make a name where there is no slug. */
const PHRASE_WORDS = 2;

/** Letters that touch no digit, or a few characters of another script. */
const WORD = /(?<![a-z\d])[a-z]{2,}(?![a-z\d])|[^ -~]{2,4}/gi;
/** Twice a capital that starts no word, as in `PLx4Gq-tAbZ`. */
const SCRAMBLED = /[a-z\d][A-Z](?![a-z]{2})[\w-]*?[a-z\d][A-Z](?![a-z]{2})/;
const LAST_TOKEN = /(?<=.)[-_.]([a-z\d]+)$/i;
const LEADING_DATE = /^[\d_.-]{5,}[_.-]/;
const EXTENSION = /\.[a-z][a-z\d]{1,4}$/i;
/** These say how a page is served, and not what it is. */
const PAGE_EXTENSION = /\.([ps]?html?|php|aspx?|jsp|cgi|cfm|do)$/i;

/** The slug or the file name where there is one, and otherwise the query's value or the anchor. */
export function findName(outline: string): Name {
  const queryEnd = endBefore("#", outline, outline.length);
  const pathEnd = endBefore("?", outline, queryEnd);
  const page = nameInPath(outline, pathEnd);
  if (pathEnd === outline.length) return page;

  // An anchor names a place within the page, unless it says far less than the page does.
  const anchor = wordiestValue(outline, queryEnd, outline.length);
  if (anchor.words >= Math.max(PHRASE_WORDS, page.words - PHRASE_WORDS)) return anchor;
  if (page.words >= SLUG_WORDS || page.isFile) return page;

  const lastStart = startOfPart(outline, outline.length);
  const lastText = outline.slice(lastStart);
  const endsInShortId = lastText.length <= SHORT_ID && isId(lastText);
  const value = wordiestValue(outline, pathEnd, queryEnd);
  if (value.words >= PHRASE_WORDS && !endsInShortId) return value;
  if (page.words >= PHRASE_WORDS && value.words < PHRASE_WORDS) return page;
  // One word can be an anchor's name, but as the last value it is only a setting.
  return queryEnd < outline.length ? partBefore(outline, outline.length) : NO_NAME;
}

/** The last segment, or a slug that only ids and one word follow, as in `/a-slug-here/12/amp`. */
function nameInPath(outline: string, pathEnd: number): Name {
  const last = partBefore(outline, outline[pathEnd - 1] === "/" ? pathEnd - 1 : pathEnd);
  if (last.isFile && last.words > 0) return last;
  let part = last;
  for (let after = last.words; after < PHRASE_WORDS && part.start > 1; after += part.words) {
    part = partBefore(outline, endOfPrevious(outline, part.start));
    if (part.words >= SLUG_WORDS) return part;
  }
  return last;
}

function wordiestValue(outline: string, from: number, to: number): Name {
  let best = NO_NAME;
  for (let end = to; end > from; end = endOfPrevious(outline, end)) {
    const isKey = outline.charAt(end) === "=";
    const part = isKey ? best : partBefore(outline, end);
    if (part.words > best.words) best = part;
  }
  return best;
}

/** The segment, value or anchor that ends at `end`, less the date and the id around its words. */
function partBefore(outline: string, end: number): Name {
  const start = startOfPart(outline, end);
  const part = outline.slice(start, end);
  const extension = EXTENSION.exec(part)?.[0] ?? "";
  const stem = part.slice(0, part.length - extension.length);
  const slug = withoutTrailingId(stem);
  const slugWords = countWords(slug);
  // Without a phrase before it, the id is as much of a name as there is.
  const keepsId = slug !== stem && slugWords < PHRASE_WORDS;
  const words = keepsId ? countWords(stem) : slugWords;
  const stemEnd = start + (keepsId ? stem : slug).length;
  const isFile = extension !== "" && !PAGE_EXTENSION.test(extension);
  return {
    start: start + (words > 0 ? (LEADING_DATE.exec(part)?.[0].length ?? 0) : 0),
    end: isFile ? end : stemEnd,
    stemEnd,
    words,
    isFile,
  };
}

function countWords(text: string): number {
  return SCRAMBLED.test(text) ? 0 : (text.match(WORD)?.length ?? 0);
}

function withoutTrailingId(text: string): string {
  const last = LAST_TOKEN.exec(text);
  return last && isId(last[1]!) ? text.slice(0, last.index) : text;
}

const followsDelimiter: Edge = (outline, index) => {
  const unit = outline.charAt(index - 1);
  return unit === "=" || unit === SLASH_DIGIT || startsPart(outline, index - 1);
};

export function startOfPart(outline: string, end: number): number {
  return lastEdge(outline, 1, end, followsDelimiter) ?? 0;
}

/** Where the part before the one at `index` ends. */
function endOfPrevious(outline: string, index: number): number {
  return lastEdge(outline, 0, startOfPart(outline, index) - 1, isOutsideEscape) ?? 0;
}

function endBefore(delimiter: string, outline: string, end: number): number {
  const index = outline.indexOf(delimiter);
  return index >= 0 && index < end ? index : end;
}
