import { startsWithHost } from "./bareHost.js";

/** After these schemes the parser takes any slashes, or none, and a backslash ends the host. */
const SPECIAL_USER = /^((https?|wss?|ftp):[/\\]*)([^/\\?#]*@)?/i;
const OTHER_USER = /^([^\s/?#]*\/\/)[^/?#]*@/;
/** A raw `/`, `?` or `#` in a password is a common reason why a URL does not parse. */
const BROKEN_USER = /^([\w+.:-]*[/\\]+|https?:)(?![/\\])[^/?#:[]*:(?!\d*[/?#]).*@/is;
/** In a sentence, or behind a prefix such as `view-source:`. */
const EMBEDDED_USER = /(\/\/)[^\s/?#]*@/g;
/** `user:password@` with no `//` before it, which only the host after it gives away. */
const BARE_USER = /^[^\s/?#:]*:(?!\/)[^ ]*?@(?![^/?#@]*@)/;

/** Removes the user name and password from a URL that parses, and nothing else. */
export function withoutUser(url: string): string {
  return url.replace(SPECIAL_USER.test(url) ? SPECIAL_USER : OTHER_USER, "$1");
}

/** Removes the credentials from a URL that does not parse, erring towards too much. */
export function withoutBrokenUser(url: string): string {
  return withoutUser(url.replace(BROKEN_USER, "$1"));
}

/** Removes what looks like credentials, from `start` on, where there is no host to go by. */
export function withoutLikelyUser(text: string, start: number): string {
  text = text.replace(EMBEDDED_USER, "$1");
  const afterUser = text.slice(start).replace(BARE_USER, "");
  return startsWithHost(afterUser) ? text.slice(0, start) + afterUser : text;
}
