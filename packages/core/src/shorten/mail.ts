import { type Characters, lengthOf, textOf } from "../characters.js";
import { recipientsIn } from "../read/recipients.js";
import type { Settings } from "../settings.js";
import type { Halves } from "../types.js";
import { outlineOf } from "../words/split.js";

/** Where the query, its next field or the fragment starts. */
const END_OF_LIST = /[?&#]|$/;
const SCHEME_LENGTH = "mailto:".length;

/**
 * The recipients come first. The subject and the body follow in whole words, as far as they fit.
 * Gives nothing for a text that is no mail.
 */
export function cutMail({ rest }: Halves<Characters>, settings: Settings): Halves | undefined {
  const { limit, ellipsis, strategy } = settings;
  const outline = outlineOf(rest);
  const { first, hasOthers } = recipientsIn(outline);
  if (!first) return undefined;

  const list = first.length + outline.slice(first.length).search(END_OF_LIST);
  let end = limit - lengthOf(ellipsis);
  if (end >= list) {
    while (end > list && !isBeforeSeparator(rest, end)) end--;
    return { host: "", rest: textOf(rest, 0, end) + ellipsis };
  }

  // The first is shown and the others are marked, so that none hides behind the last.
  const mark = hasOthers && end > SCHEME_LENGTH ? `,${ellipsis}` : "";
  const address = strategy.cutAddress(
    rest.slice(0, first.length),
    limit - lengthOf(mark),
    ellipsis,
  );
  return { host: "", rest: address + mark };
}

/** A space, the next field or an escape follows, and no dot would touch the ellipsis. */
function isBeforeSeparator(rest: Characters, end: number): boolean {
  return " &%".includes(rest[end]!) && rest[end - 1] !== ".";
}
