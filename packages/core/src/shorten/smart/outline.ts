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
/** Stands for an escape's digits, which are no part of a word. No text holds this control. */
const ESCAPE_DIGIT = "\0";
/** Ends `%2F`, which separates the parts of a link that another one wraps. */
export const SLASH_DIGIT = "\x01";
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
  return units.replace(
    ESCAPE,
    (escape) => "%" + ESCAPE_DIGIT + (/2f/i.test(escape) ? SLASH_DIGIT : ESCAPE_DIGIT),
  );
}

function toUnit(character: string): string {
  return character.codePointAt(0)! > 0xffff ? IDEOGRAPH : character[0]!;
}

/** Whether a segment, a parameter or the fragment starts here. */
export const startsPart: Edge = (outline, index) => {
  const unit = outline[index];
  return unit === "/" || unit === "?" || unit === "#" || unit === "&";
};

export const isOutsideEscape: Edge = (outline, index) =>
  outline[index] !== ESCAPE_DIGIT && outline[index] !== SLASH_DIGIT;

export const followsSlash: Edge = (outline, index) => outline[index - 1] === "/";

export const isLetterAt: Edge = (outline, index) => isLetter(outline[index]);

export const startsWord: Edge = (outline, index) =>
  isLetter(outline[index]) && !joins(outline, index);

export const endsWord: Edge = (outline, index) =>
  isLetter(outline[index - 1]) && !joins(outline, index);

/** An id has no words to break, so its end may fill the room that is left. */
export const startsWordOrIsInId: Edge = (outline, index) => {
  if (!joins(outline, index)) return startsPart(outline, index) || startsWord(outline, index);
  let start = index;
  let end = index;
  while (index - start < LONGEST_WORD && joins(outline, start)) start--;
  while (end - index < LONGEST_WORD && joins(outline, end)) end++;
  return end - start > LONGEST_WORD || isId(outline.slice(start, end));
};

export function isId(token: string): boolean {
  return token.length >= ID_LENGTH && DIGIT.test(token);
}

/** For ids, and as a last resort: inside a word, but never in an escape or beside a dot. */
export const joins: Edge = (outline, index) => {
  const before = outline[index - 1];
  const after = outline[index];
  return isLetter(before) && isLetter(after) && !isUnspaced(before!) && !isUnspaced(after!);
};

/** Digits count as letters. */
function isLetter(unit: string | undefined): boolean {
  if (unit === undefined) return false;
  if (unit > "~") return !PUNCTUATION.test(unit);
  return (
    (unit >= "a" && unit <= "z") || (unit >= "A" && unit <= "Z") || (unit >= "0" && unit <= "9")
  );
}

function isUnspaced(unit: string): boolean {
  return unit > "~" && UNSPACED.test(unit);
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
