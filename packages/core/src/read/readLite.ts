// The lite entry's reader. Where `readAny` would look closer, this gives no link, or shows less
// and marks the cut.
import { DEFAULT_ELLIPSIS } from "../base/limit.js";
import type { Address } from "../base/types.js";
import { addScheme, SCHEME_RELATIVE, SPARE_SCHEME, startsWithHost } from "./bareHost.js";
import { MAX_URL_LENGTH, toInput, TOO_LONG, toWellFormed } from "./input.js";
import { withoutUser } from "./mask.js";
import { maskLite } from "./maskLite.js";
import { parseNetwork, toEscapes } from "./parse.js";
import { isWeb, isWellKnown, RELATIVE, schemeOf } from "./schemes.js";
import { SPLIT_LOGIN } from "./splitLogin.js";
import { maskWrappedLogins } from "./wrappedLogins.js";

/** What lite knows of an input. `path` is all that it shows after the host. */
export type LiteAddress = Pick<Address, "host" | "path" | "title"> & Partial<Address>;

/** A control character. The parser ignores some, so one could hide a scheme or a second slash. */
const CONTROL = /[^ -\uffff]/;
/** Up to the query or the fragment. Where one of those is all there is, up to its first value. */
const BEFORE_QUERY = /^[?#][^=]*|^[^?#]*/;
/** A mail or phone link. With slashes or a second colon it may hold a login, and is no link. */
const MAIL_OR_PHONE = /^(mailto|tel):(?!\/|.*\/\/)[^:]*$/i;
/**
 * The scheme, and the first recipient unless a quote, a comment or a second `@` may hide another,
 * escaped or not. An escaped dot stops it too, as `bank.test%2Eother.test` reads as another site.
 */
const PLAIN_RECIPIENT =
  /^mailto:(([^@%"(,;]|%(?!2[28c]|3b|40))*((@|%40)([^@%"(,;]|%(?!2[28ce]|3b|40))*)?(,|$|(?=;|%2c|%3b)))?/i;

export function readLite(url: unknown): LiteAddress {
  const given = toInput(url);
  const input = given.length > MAX_URL_LENGTH ? TOO_LONG : toWellFormed(given.trim());
  const link = !CONTROL.test(input) && readLink(withScheme(input));
  if (link) return link;
  const title = maskLite(input);
  return { host: "", path: title, title };
}

function withScheme(input: string): string {
  const hasHost =
    SCHEME_RELATIVE.test(input) || (!isWellKnown(schemeOf(input)) && startsWithHost(input));
  return hasHost ? addScheme(input.replace(SCHEME_RELATIVE, "")) : input.replace(SPARE_SCHEME, "");
}

function readLink(href: string): LiteAddress | undefined {
  const scheme = schemeOf(href);
  if (isWeb(scheme)) {
    const url = SPLIT_LOGIN.test(href) ? undefined : parseNetwork(href, scheme);
    return url && { title: withoutUser(url.href), isUrl: true, ...url };
  }
  // The mask comes first, as a cut could leave a password without its `@`.
  const masked = maskWrappedLogins(href);
  const [path] = BEFORE_QUERY.exec(masked)!;
  const marked = (shown: string) => (shown === masked ? shown : shown + DEFAULT_ELLIPSIS);
  if (RELATIVE.test(href)) return { host: "", path: marked(path), href, title: href, isUrl: true };

  if (!MAIL_OR_PHONE.test(path)) return undefined;
  // As escapes, the letters of a mail's host cannot pose as others.
  const shown = toEscapes(marked(PLAIN_RECIPIENT.exec(path)?.[0] ?? path));
  return { host: "", path: shown, href, title: toEscapes(masked) };
}
