// In an address that is not a web link, whatever may be a password is masked. A password can hold
// any character, so a login runs from its name to the last `@`. Only where URL syntax leaves no
// doubt is it removed instead: a wrong guess must not make honest text read as another address.
import { startsWithHost } from "./bareHost.js";
import { isKnown, isNetwork, schemeOf } from "./schemes.js";
import { MASK } from "./secrets.js";

export const MASKED_LOGIN = MASK + "@";

/** After a network scheme the parser takes any slashes, or none, and a backslash ends the host. */
const NETWORK_USER = /^([^:]*:[/\\]*)[^ /\\?#]*@/;
const USER = /(\/\/)(?!\*\*\*@)[^ \n/?#]*@/g;

const STARTS_AS_URL = /^[^ /]*\/\//;
const WORD = /[^ \n]+/g;
const NAME_AFTER_SLASHES = /(?<=\/\/|:\\\\)[^/?#:]*:/;
/** What can stand before a bare login: a variable's name, a quote, a drive or a driver. */
const LEAD = /^(\w+=)?["'`(<]?([a-z]:\\|jdbc:\w+:\w+:)?/i;
/** `name:password`, or Oracle's `name/password`. */
const BARE_LOGIN = /^([^/?#:]*:|\w+\/[^/]+$)/;
/** What follows a broken web address's host when the `@` is in a sentence, a query or a path. */
const PAST_THE_HOST = /^https?:\/\/([^ :]*)(?::? |[^?]*\?[^=]*=|.*\/$)/is;

/** Removes the user name and password from a URL that parses with a host, and nothing else. */
export function withoutUser(url: string): string {
  return isNetwork(schemeOf(url)) ? url.replace(NETWORK_USER, "$1") : url;
}

/** Hides the logins in any text but a web link. */
export function hideLogins(text: string, allowedSchemes: readonly string[]): string {
  if (!text.includes("@")) return text;
  const mask = (word: string) => maskLogin(word, allowedSchemes);
  // A text that starts as a URL may be one URL, with a space in its login.
  return (STARTS_AS_URL.test(text) ? mask(text) : text).replace(WORD, mask).replace(USER, "$1");
}

function maskLogin(text: string, allowedSchemes: readonly string[]): string {
  const end = text.lastIndexOf("@");
  const start = end < 0 ? -1 : startOfLogin(text.slice(0, end), allowedSchemes);
  return start < 0 ? text : text.slice(0, start) + MASK + text.slice(end);
}

/** Where a login that needs a mask starts in the text before an `@`, or -1. */
function startOfLogin(text: string, allowedSchemes: readonly string[]): number {
  if (text.includes("://") || text.startsWith("//")) {
    const start = text.search(NAME_AFTER_SLASHES);
    const isPlainUser = !/[ /?#]/.test(text.slice(start));
    return isPlainUser || startsWithHost(PAST_THE_HOST.exec(text)?.[1] ?? "") ? -1 : start;
  }
  const lead = LEAD.exec(text)![0].length;
  const scheme = schemeOf(text.slice(lead));
  if (!isKnown(scheme, allowedSchemes)) return BARE_LOGIN.test(text.slice(lead)) ? lead : -1;
  const start = lead + scheme.length + 1;
  return /^[^/?#:]*:/.test(text.slice(start)) ? start : -1;
}
