import { DEFAULT_ELLIPSIS } from "../limit.js";
import { textOf, toCharacters } from "../shorten/characters.js";
import type { UrlDescription } from "../types.js";
import { RIGHT_TO_LEFT } from "./direction.js";

/** A short last segment, or else the last words of a long one. */
const NATURAL_END = /\/[^/]{0,12}$|(?<=[-_=#])[\w.-]{5,12}$/;
/** How much stays where there is no natural end. */
const END_LENGTH = 8;
/** A shorter middle is hardly wider than the ellipsis that would replace it. */
const MIN_MIDDLE = 6;

/** Where the middle, which gives way first, stops, and the end, which stays, starts. */
export function startOfEnd(
  { rest, truncated }: UrlDescription,
  ellipsis: string = DEFAULT_ELLIPSIS,
): number {
  // If the text is cut already, shrink towards that cut, so that one ellipsis replaces the other.
  const cut = rest.indexOf(ellipsis);
  if (truncated && cut > 0) return cut + ellipsis.length;

  let start = rest.search(NATURAL_END);
  if (start < 0) {
    // Two boxes would put the halves of a right-to-left phrase in the wrong order.
    if (RIGHT_TO_LEFT.test(rest)) return rest.length;
    start = textOf(toCharacters(rest), 0, -END_LENGTH).length;
  }
  return start < MIN_MIDDLE ? 0 : start;
}
