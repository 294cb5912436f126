// Whom a mail or a text message goes to, as RFC 6068 and RFC 5724 have it.
import { spansOf } from "../base/spans.js";
import type { Span } from "../base/types.js";
import { SUFFIX_START } from "./hostless.js";

/** The examples are of `mailto:?subject=Hi&to=sam@a.test,kim@b.test`. */
export interface Recipients {
  /** The text up to the end of the first recipient: `mailto:?subject=Hi&to=sam@a.test`. */
  opening: string;
  /** The first recipient alone, with the scheme: `mailto:sam@a.test`. */
  first: string;
  /** The end of the opening, as far as it is surely one address: `sam@a.test`. */
  address: string;
  hasOthers: boolean;
}

const SCHEME = /^(mailto|sms):/i;
/** On iPhones, a text message's body follows its numbers with no question mark. */
const SMS_LIST_END = /[&;]body=|[?#]|$/i;
const TO = /(?<=&to=)[^&]+/gi;
const COPY = /(?<=&b?cc=)[^&]+/gi;

const BACKSLASHED = /(\\|%5c)./gi;
/** A name in quotes, or a comment in brackets. */
const QUOTED = /"[^"]*"|\([^()]*\)/g;
/**
 * What separates recipients besides a comma. A semicolon may start a parameter instead:
 * `7042;phone-context=a.test`.
 */
const SEPARATOR = /%2c|%3b|;(?![a-z-]+=)/gi;
/** A list's first recipient. A comma before any site is part of a name, as in `Doe, J <j@a.test>`. */
const FIRST = /^(.*?(@|%40))?[^,;]*/s;
/**
 * The start of a recipient that may name someone else: up to a comma, or up to the last of several
 * `@`.
 */
const BEFORE_ADDRESS = /^(.*@.*(?=@)|.*,)?/s;
const ANOTHER = /,[^,]|@|%40/;
/** A site that comes after a comma, or after another site. */
const AFTER_ANOTHER = /^[^,@]*[,@][^@]*@/;

/** Gives nothing for a text that is no mail or text message, or that names nobody. */
export function recipientsIn(text: string): Recipients | undefined {
  const scheme = SCHEME.exec(text)?.[0];
  if (!scheme) return undefined;
  const [firstList, secondList] = listsIn(text.split("#", 1)[0]!, scheme);
  if (!firstList) return undefined;

  const { start, end } = firstList;
  const list = withPlainCommas(text.slice(start, end));
  const [recipient] = FIRST.exec(list)!;
  const opening = text.slice(0, start + recipient.length);
  // The address is shown outside its field, where a question mark would end it, so that is escaped.
  const escapedFrom = (index: number) => opening.slice(start + index).replaceAll("?", "%3F");
  return {
    opening,
    first: scheme + escapedFrom(0),
    address: escapedFrom(BEFORE_ADDRESS.exec(recipient)![0].length),
    hasOthers: !!secondList || ANOTHER.test(list.slice(recipient.length)),
  };
}

/** What follows the first recipient, so that no other goes unnoticed. */
export function markOfOthers(recipients: Recipients | undefined, ellipsis: string): string {
  return recipients?.hasOthers ? `,${ellipsis}` : "";
}

/** Whether a text names anyone but its first recipient, even if only in its body. */
export function namesAnother(text: string, { opening, hasOthers }: Recipients): boolean {
  return hasOthers || AFTER_ANOTHER.test(opening) || text.includes("@", opening.length);
}

/** What stands before the query, then each `to`, and then each `cc` and `bcc`. */
function listsIn(text: string, scheme: string): Span[] {
  const query = text.search(scheme.toLowerCase() === "sms:" ? SMS_LIST_END : SUFFIX_START);
  // Only the first `?` starts a field. A later one is part of a value, such as a link in the body.
  const fields = "&".repeat(query + 1) + text.slice(query + 1);
  const lists = [
    { start: scheme.length, end: query },
    ...spansOf(TO, fields),
    ...spansOf(COPY, fields),
  ];
  return lists.filter(({ start, end }) => start < end);
}

/** A list in which commas, and nothing else, separate recipients. */
function withPlainCommas(list: string): string {
  const unquoted = overwrite(overwrite(list, BACKSLASHED, "_"), QUOTED, "_");
  return overwrite(unquoted, SEPARATOR, ",");
}

/** Replaces each match with a filler of the same length, so that every character keeps its index. */
function overwrite(text: string, pattern: RegExp, filler: string): string {
  return text.replace(pattern, (found) => filler.repeat(found.length));
}
