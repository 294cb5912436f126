// The lite entry's reader. Where `readAny` would look closer, this gives no link, or shows less.
import type { Address } from "../types.js";
import { addScheme, SCHEME_RELATIVE, startsWithHost } from "./bareHost.js";
import { MAX_URL_LENGTH, toInput, TOO_LONG, toWellFormed } from "./input.js";
import { withoutUser } from "./mask.js";
import { parseNetwork, toEscapes } from "./parse.js";
import { isKnown, isWeb, RELATIVE, schemeOf } from "./schemes.js";

/** Its path is all that shows after the host. */
export type LiteAddress = Pick<Address, "host" | "path" | "title"> & Partial<Address>;

/** What comes before the space. The parser ignores some, so one could hide a scheme or a second slash. */
const CONTROL = /[^ -\uffff]/;
/** What follows a scheme's slashes, or else from the first word that may be `user:` or `user/`. */
const LOGIN = /(?<=\/\/).*|(?<![^ ])[^ :/]*[:/](?! |\/\/).*/s;
/** The query or the fragment. Where one is all there is, its first value. */
const UNSHOWN = /^([?#][^=]*|[^?#]*).*/s;
/** With a slash or another colon, it may hold a host or a login. */
const MAIL_OR_PHONE = /^(mailto|tel):(?!\/)[^:]*$/i;
/** All after the first recipient, which a cut could join to another's site. */
const OTHER_RECIPIENTS = /(@[^@,;]*)[,;].+/s;

export function readLite(url: unknown): LiteAddress {
  const given = toInput(url);
  const input = given.length > MAX_URL_LENGTH ? TOO_LONG : toWellFormed(given.trim());
  const link = !CONTROL.test(input) && readLink(withScheme(input));
  if (link) return link;
  const title = hideLogin(input);
  return { host: "", path: title, title };
}

function withScheme(input: string): string {
  const hasHost =
    SCHEME_RELATIVE.test(input) || (!isKnown(schemeOf(input), []) && startsWithHost(input));
  return hasHost ? addScheme(input.replace(SCHEME_RELATIVE, "")) : input;
}

function readLink(href: string): LiteAddress | undefined {
  const scheme = schemeOf(href);
  if (isWeb(scheme)) {
    const url = parseNetwork(href, scheme);
    return url && { title: withoutUser(url.href), isUrl: true, ...url };
  }
  const path = href.replace(UNSHOWN, "$1");
  if (RELATIVE.test(href)) return { host: "", path, href, title: href, isUrl: true };

  if (!MAIL_OR_PHONE.test(path)) return undefined;
  // As escapes, the letters of a mail's host cannot pose as others.
  const shown = toEscapes(path.replace(OTHER_RECIPIENTS, "$1,..."));
  return { host: "", path: shown, href, title: toEscapes(href) };
}

/** A password can hold any character, so all up to the last `@` counts. */
function hideLogin(text: string): string {
  const end = text.lastIndexOf("@") + 1;
  return text.slice(0, end).replace(LOGIN, "***@") + text.slice(end);
}
