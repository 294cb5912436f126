// Whom a mail or a text message goes to, as RFC 6068 and RFC 5724 have it.
import { spansOf } from "../spans.js";
import type { Span } from "../types.js";

/** The examples are of `mailto:?subject=Hi&to=sam@a.test,kim@b.test`. */
export interface Recipients {
  /** The text up to the end of the one to name: `mailto:?subject=Hi&to=sam@a.test`. */
  opening: string;
  /** That one, with its scheme: `mailto:sam@a.test`. */
  first: string;
  hasOthers: boolean;
}

const SCHEME = /^(?:mailto|(sms)):/i;
const UP_TO_QUERY = /^[^?]*\??/g;
const TO = /(?<=&to=)[^&]+/gi;
const COPY = /(?<=&b?cc=)[^&]+/gi;

const BACKSLASHED = /(\\|%5c)./gi;
/** A name in quotes, or a comment in brackets. */
const QUOTED = /"[^"]*"|\([^()]*\)/g;
/** People also write a semicolon. */
const SEPARATOR = /;|%2c|%3b/gi;
/** After a phone number, one before a word starts a parameter: `7042;phone-context=a.test`. */
const PHONE_SEPARATOR = /;(?![a-z])|%2c|%3b/gi;
/** Up to the first comma or parameter after a site. Before one, it is a name's: `Doe, J <j@a.test>`. */
const FIRST = /^(.*?(@|%40))?,*[^,;]*/s;
const ANOTHER = /,[^,]/;

/** Gives nothing for a text that is no mail or text message, or that names nobody. */
export function recipientsIn(text: string): Recipients | undefined {
  const [scheme, isPhone] = SCHEME.exec(text) ?? [];
  if (!scheme) return undefined;
  const [list, anotherList] = listsIn(text.split("#", 1)[0]!, scheme);
  if (!list) return undefined;

  const plain = withPlainCommas(
    text.slice(list.start, list.end),
    isPhone ? PHONE_SEPARATOR : SEPARATOR,
  );
  const { length } = FIRST.exec(plain)![0];
  const opening = text.slice(0, list.start + length);
  const hasOthers = anotherList !== undefined || ANOTHER.test(plain.slice(length));
  return { opening, first: scheme + opening.slice(list.start), hasOthers };
}

/** What follows the first recipient, so that no other goes unnoticed. */
export function markOfOthers({ hasOthers }: Recipients, ellipsis: string): string {
  return hasOthers ? `,${ellipsis}` : "";
}

/** What stands before the query, then each `to`, and then each `cc` and `bcc`. */
function listsIn(text: string, scheme: string): Span[] {
  const path = { start: scheme.length, end: text.search(/\?|$/) };
  // Only the first `?` starts a field. A later one is part of a value, such as a link in the body.
  const fields = overwrite(text, UP_TO_QUERY, "&");
  const lists = [path, ...spansOf(TO, fields), ...spansOf(COPY, fields)];
  return lists.filter(({ start, end }) => start < end);
}

/** A list in which commas, and nothing else, separate recipients. */
function withPlainCommas(list: string, separator: RegExp): string {
  const unquoted = overwrite(overwrite(list, BACKSLASHED, "_"), QUOTED, "_");
  return overwrite(unquoted, separator, ",");
}

/** Every character keeps its index. */
function overwrite(text: string, pattern: RegExp, filler: string): string {
  return text.replace(pattern, (found) => filler.repeat(found.length));
}
