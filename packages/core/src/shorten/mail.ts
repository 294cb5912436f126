import { type Characters, lengthOf, textOf } from "../characters.js";
import type { Address, Halves } from "../types.js";
import { cutMiddle } from "./truncateMiddle.js";

const RECIPIENT = /^(?:mailto|sms):[^?]+/;

/** The scheme and the address that a text starts with, if it is for mail or a text message. */
export function recipientIn(text: string): string {
  return RECIPIENT.exec(text)?.[0] ?? "";
}

export function isMail({ host, path, suffix }: Address): boolean {
  return !host && suffix !== "" && recipientIn(path) !== "";
}

/** The recipient comes first. The subject and the body follow in whole words, as far as they fit. */
export function cutMail({ rest }: Halves<Characters>, limit: number, ellipsis: string): Halves {
  const query = rest.indexOf("?");
  const recipient = query < 0 ? rest : rest.slice(0, query);
  let end = limit - lengthOf(ellipsis);
  if (end < recipient.length) return { host: "", rest: cutMiddle(recipient, limit, ellipsis) };

  while (end > recipient.length && !isBeforeSeparator(rest, end)) end--;
  return { host: "", rest: textOf(rest, 0, end) + ellipsis };
}

/** A space, the next field or an escape follows, and no dot would touch the ellipsis. */
function isBeforeSeparator(rest: Characters, end: number): boolean {
  return " &%".includes(rest[end]!) && rest[end - 1] !== ".";
}
