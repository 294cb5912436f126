/** The blocks that Unicode keeps for right-to-left scripts, the astral ones by their lead surrogates. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802-\ud83b]/;
/** What separates two pieces of a URL that must not swap places. */
const DELIMITER = /([/?#&=…]|\.\.\.)/;

/** The pieces to isolate, so that right-to-left segments keep their order, if there are any. */
export function splitForDirection(text: string): string[] | undefined {
  return RIGHT_TO_LEFT.test(text) ? text.split(DELIMITER) : undefined;
}
