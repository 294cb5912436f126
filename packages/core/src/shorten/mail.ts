import { type Characters, lengthOf, textOf } from "../characters.js";
import { schemeWithColon } from "../read/schemes.js";
import type { Address, Halves, Settings } from "../types.js";
import { cutFront } from "./cutHost.js";
import { smart } from "./smart.js";
import { cutMiddle } from "./truncateMiddle.js";

const RECIPIENT = /^(?:mailto|sms):[^?]+/;

/** The scheme and the address that a text starts with, if it is for mail or a text message. */
export function recipientIn(text: string): string {
  return RECIPIENT.exec(text)?.[0] ?? "";
}

export function isMail({ isUrl, host, path }: Address): boolean {
  return isUrl && !host && recipientIn(path) !== "";
}

/** The recipient comes first. The subject and the body follow in whole words, as far as they fit. */
export function cutMail({ rest }: Halves<Characters>, settings: Settings): Halves {
  const { limit, ellipsis } = settings;
  const query = rest.indexOf("?");
  const recipient = query < 0 ? rest : rest.slice(0, query);
  let end = limit - lengthOf(ellipsis);
  if (end < recipient.length) return { host: "", rest: cutRecipient(recipient, settings) };

  while (end > recipient.length && !isBeforeSeparator(rest, end)) end--;
  return { host: "", rest: textOf(rest, 0, end) + ellipsis };
}

/** `smart` cuts an address as it does a host, so that its end poses as no other site. */
function cutRecipient(recipient: Characters, { limit, ellipsis, strategy }: Settings): string {
  return strategy === smart && recipient.length > limit
    ? cutFront(recipient, limit, ellipsis, schemeWithColon(textOf(recipient)))
    : cutMiddle(recipient, limit, ellipsis);
}

/** A space, the next field or an escape follows, and no dot would touch the ellipsis. */
function isBeforeSeparator(rest: Characters, end: number): boolean {
  return " &%".includes(rest[end]!) && rest[end - 1] !== ".";
}
