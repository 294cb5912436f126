import { extensionOf, stemOf } from "../words/extensions.js";

/**
 * The blocks that Unicode keeps for right-to-left scripts, with the astral ones as their first code
 * units.
 */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802-\ud83b]/;
/** What separates two pieces of a URL that must not swap places. */
const DELIMITER = /([/?#&=…]|\.\.\.)/;
const LATIN = /[a-z]/i;
const LEFT_TO_RIGHT_MARK = "\u200e";
export const RIGHT_TO_LEFT_MARK = "\u200f";
/** These open and close an isolate, in which what comes later is drawn further right. */
export const RIGHTWARDS = "\u2066";
export const CLOSE = "\u2069";

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** The pieces to isolate, so that right-to-left segments keep their order, if there are any. */
export function splitForDirection(text: string): string[] | undefined {
  return hasRightToLeft(text) ? text.split(DELIMITER).filter(Boolean) : undefined;
}

/** Keeps segments in order with invisible marks, as text that CSS draws can hold no elements. */
export function leftToRight(text: string): string {
  if (!hasRightToLeft(text)) return text;
  return text.split(DELIMITER).join(LEFT_TO_RIGHT_MARK) + LEFT_TO_RIGHT_MARK;
}

/**
 * Reorders pieces that are drawn from right to left, and so come last first. A Hebrew or Arabic
 * phrase starts at its right, so its words go back into reading order, each with a direction mark.
 */
export function inPhraseOrder(pieces: string[]): string[] {
  const groups: string[][] = [[]];
  for (const piece of pieces.flatMap((piece) => splitForDirection(piece)?.reverse() ?? piece)) {
    if (LATIN.test(stemOf(piece)) || DELIMITER.test(piece)) groups.push([piece], []);
    else groups.at(-1)!.push(piece);
  }
  return groups.flatMap((group) => (group.some(hasRightToLeft) ? fromFirstWord(group) : group));
}

/** An extension is drawn right of its whole phrase, so it goes with the first word. */
function fromFirstWord([last = "", ...earlier]: string[]): string[] {
  const words = [stemOf(last), ...earlier].reverse();
  const extension = extensionOf(last);
  if (extension) words[0] = RIGHTWARDS + extension + CLOSE + words[0];
  return words.map((word) => RIGHT_TO_LEFT_MARK + word);
}
