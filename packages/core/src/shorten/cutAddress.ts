import { lengthOf, textOf, toCharacters } from "../base/characters.js";
import { matchesAt } from "../base/spans.js";
import type { Recipients } from "../read/recipients.js";
import { schemeWithColon } from "../read/schemes.js";
import { isMisleadingCut } from "../words/misleadingCuts.js";
import { outlineOf } from "../words/split.js";
import { cutFront } from "./cutHost.js";

const AFTER_DOT_OR_IN_ESCAPE = /(?<=[.%])|(?<=%.)/y;

/** Whether anything stands between the scheme and the address. It may be another person's name. */
export function hasTextBeforeAddress({ opening, address }: Recipients): boolean {
  return opening !== schemeWithColon(opening) + address;
}

/** A mail address that is too long keeps its site whole, and then the start of the person's name. */
export function cutAddress(recipients: Recipients, limit: number, ellipsis: string): string {
  const scheme = schemeWithColon(recipients.opening);
  const start = hasTextBeforeAddress(recipients) ? scheme + ellipsis : scheme;
  const address = toCharacters(recipients.address);
  const excess = lengthOf(start) + address.length - limit;
  if (excess <= 0) return start + recipients.address;

  const outline = outlineOf(address);
  const at = outline.lastIndexOf("@");
  // The name is cut before its first `@`. A name in quotes can hold an address, whose site would
  // read as the mail's.
  let end = Math.min(at - excess - lengthOf(ellipsis), outline.indexOf("@"));
  while (matchesAt(AFTER_DOT_OR_IN_ESCAPE, outline, end) || isMisleadingCut(outline, end)) end--;
  if (end <= 0) return cutFront(toCharacters(recipients.opening), limit, ellipsis, scheme);
  return start + textOf(address, 0, end) + ellipsis + textOf(address, at);
}
