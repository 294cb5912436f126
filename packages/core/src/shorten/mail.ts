import { type Characters, lengthOf, textOf, toCharacters } from "../base/characters.js";
import { markOfOthers, type Recipients } from "../read/recipients.js";
import { outlineOf } from "../words/split.js";
import { cutAddress, hasTextBeforeAddress } from "./cutAddress.js";
import type { Settings } from "./settings.js";
import { cutMiddle } from "./truncateMiddle.js";

/** Where the query, its next field or the fragment starts. */
const END_OF_LIST = /[?&#]|$/;
const SCHEME_LENGTH = "mailto:".length;

/** The recipients come first. The subject and the body follow in whole words, as far as they fit. */
export function cutMail(mail: Characters, recipients: Recipients, settings: Settings): string {
  const { limit, ellipsis, strategy } = settings;
  const first = toCharacters(recipients.opening);
  const others = recipients.hasOthers ? outlineOf(mail).slice(first.length).search(END_OF_LIST) : 0;
  const list = first.length + others;
  let end = limit - lengthOf(ellipsis);
  if (end >= list) {
    while (end > list && !isBeforeSeparator(mail, end)) end--;
    return textOf(mail, 0, end) + ellipsis;
  }

  // The first is shown and the others are marked, so that none hides behind the last.
  const mark = end > SCHEME_LENGTH ? markOfOthers(recipients, ellipsis) : "";
  const room = limit - lengthOf(mark);
  if (first.length <= room) return recipients.opening + mark;
  // A cut in the middle could join one person's name to another's site.
  const keepsSite = strategy.keepsSite || hasTextBeforeAddress(recipients);
  return (
    (keepsSite ? cutAddress(recipients, room, ellipsis) : cutMiddle(first, room, ellipsis)) + mark
  );
}

/** A space, the next field or an escape follows, and no dot would touch the ellipsis. */
function isBeforeSeparator(rest: Characters, end: number): boolean {
  return " &%".includes(rest[end]!) && rest[end - 1] !== ".";
}
