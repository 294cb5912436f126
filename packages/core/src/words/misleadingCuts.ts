// A cut may say too little, but never something false. These rules are for `smart`, lists and
// squeezed badges. A middle cut does not ask here.
import { matchesAt } from "../base/spans.js";
import type { Span } from "../base/types.js";

export const VERSION = /\d\.\d/;
/** After a hyphen, where a cut would make `secure-paypal.com` read as `paypal.com`. */
const AFTER_HYPHEN = /(?<=-)/y;
/** Inside a number of up to seven digits. Nobody quotes a longer one. */
const INSIDE_NUMBER = /(?<=\d)\d{1,6}(?!\d)(?<!\d{8})/y;
/** Among the letters of `INC0012345`. */
const INSIDE_KEY = /(?<=[A-Z])[A-Z]{1,9}\d{4}/y;
const FALSE_CUTS = [AFTER_HYPHEN, INSIDE_NUMBER, INSIDE_KEY];
/** How far around a cut a word is read. No version is longer, and a huge word stays quick. */
const MAX_VERSION_LENGTH = 64;

/** Whether a cut at this index would leave what reads as another site, number or ticket. */
export function isMisleadingCut(text: string, index: number): boolean {
  return FALSE_CUTS.some((pattern) => matchesAt(pattern, text, index));
}

/**
 * The same for a cut inside a word. Any cut in a version misleads too, as each piece would read as
 * another.
 */
export function isMisleadingCutInWord(text: string, { start, end }: Span, index: number): boolean {
  const near = text.slice(
    Math.max(start, index - MAX_VERSION_LENGTH),
    Math.min(end, index + MAX_VERSION_LENGTH),
  );
  return VERSION.test(near) || isMisleadingCut(text, index);
}
