/** The blocks that Unicode keeps for right-to-left scripts, the astral ones by their lead surrogates. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802-\ud83b]/;
/** What separates two pieces of a URL that must not swap places. */
const DELIMITER = /([/?#&=…]|\.\.\.)/;
const LEFT_TO_RIGHT_MARK = "\u200e";

/** The pieces to isolate, so that right-to-left segments keep their order, if there are any. */
export function splitForDirection(text: string): string[] | undefined {
  return RIGHT_TO_LEFT.test(text) ? text.split(DELIMITER) : undefined;
}

/** The same for text that CSS draws, which can hold no elements. The marks are invisible. */
export function leftToRight(text: string): string {
  return splitForDirection(text)?.join(LEFT_TO_RIGHT_MARK) ?? text;
}

/** Moves a division to the end of the text, if it would swap the halves of a right-to-left phrase. */
export function keepPhraseWhole(text: string, index: number): number {
  const isSafe =
    index === 0 || !RIGHT_TO_LEFT.test(text) || DELIMITER.test(text.slice(index - 1, index + 1));
  return isSafe ? index : text.length;
}
