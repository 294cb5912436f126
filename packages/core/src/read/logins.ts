// Finds what may be a login, in text that is no web link. A login needs a user before it and a host
// after it. A password can hold any character, so all that lies between the two counts.
import { spansOf } from "../base/spans.js";
import type { Span } from "../base/types.js";
import { isAddressWithQueryAt, isNoHostAt, isRealHostAt } from "./loginHosts.js";
import { isKnown, isNetwork, schemeOf } from "./schemes.js";

const STARTS_AS_URL = /^[^ /]*\/\//;
const WORD_WITH_AT = /(?<![^ \n])[^ \n@]*@[^ \n]*/g;

/** The login of `//user:password@host`, which is beyond doubt. `//db;user=a@b` holds none. */
const SURE_USER = /(?<=\/\/)(?![^/:;]*(?::\d+)?;\w+=)[^ \n/?#]*(?=@)/g;
/** `name:` after a scheme's slashes, unless it is a drive, as in `file:///C:`, or a parameter. */
const USER_AFTER_SLASHES =
  /(?:(?<=\/\/)|(?<=:\\\\))(?<!\/\/\/)(?<!file:\/\/)(?![^/:;]*;\w+=)[^/?#:]*:/gi;
/** `name:`, unless it is a drive or a scheme. */
const BARE_USER = /^(?![a-z]:[/\\])[^/?#:]*:(?!\/\/)/i;
/** Oracle's `name/password`. A path has more slashes. */
const ORACLE_USER = /^\w+\/(?=[^/]+$)/;
/** What can stand before a bare user: a variable's name, a quote or a driver. */
const BEFORE_USER = /^([^/?#:]*=)?["'`(<]?(jdbc:\w+:\w+:|tcp:)?/i;
/** Two schemes in a row. Unless the first is a database driver's, the group holds the second. */
const WRAPPER = /^(?:(?:jdbc|r2dbc):[\w:+-]+|[\w+.:-]+:(\w+)):\/\//i;

/** Each possible login, from a user's name up to an `@`. They may overlap. */
export function findLogins(text: string, allowedSchemes: readonly string[]): Span[] {
  if (!text.includes("@")) return [];
  const logins = spansOf(SURE_USER, text);
  // A text that starts as a URL may be one URL, with a space in its login.
  const whole = STARTS_AS_URL.test(text) ? [{ start: 0, end: text.length }] : [];
  for (const { start, end } of whole.concat(spansOf(WORD_WITH_AT, text))) {
    for (const login of loginsIn(text.slice(start, end), allowedSchemes)) {
      logins.push({ start: start + login.start, end: start + login.end });
    }
  }
  return logins;
}

function loginsIn(text: string, allowedSchemes: readonly string[]): Span[] {
  const logins: Span[] = [];
  for (const user of bareUser(text, allowedSchemes).concat(spansOf(USER_AFTER_SLASHES, text))) {
    if (user.start < (logins.at(-1)?.end ?? 0)) continue;
    // What looks like `name:password` may be `host:port`.
    if (isRealHostAt(text, user.start) || isAddressWithQueryAt(text, user.start)) continue;
    const end = endOfLogin(text, user.end);
    if (end < 0) break;
    logins.push({ start: user.start, end });
  }
  return logins;
}

/** The user that a text starts with, if it has one and no scheme's slashes before it. */
function bareUser(text: string, allowedSchemes: readonly string[]): Span[] {
  let start = BEFORE_USER.exec(text)![0].length;
  if (wrapsUrl(text.slice(start))) return [];
  const scheme = schemeOf(text.slice(start));
  if (isKnown(scheme, allowedSchemes)) start += scheme.length + 1;

  const beforeAt = text.slice(start, text.lastIndexOf("@"));
  const user = BARE_USER.exec(beforeAt) ?? (scheme ? null : ORACLE_USER.exec(beforeAt));
  return user ? [{ start, end: start + user[0].length }] : [];
}

/** Whether one scheme wraps another URL, as in `view-source:https://`, but not in `app:pass://word`. */
function wrapsUrl(text: string): boolean {
  const [wrapper, inner] = WRAPPER.exec(text) ?? [];
  return wrapper !== undefined && (!inner || inner === "file" || isNetwork(inner.toLowerCase()));
}

/** The last `@` that a host may follow, short of any in the query. Or -1. */
function endOfLogin(text: string, from: number): number {
  let end = -1;
  for (let at = text.indexOf("@", from); at >= 0; at = text.indexOf("@", at + 1)) {
    if (isAddressWithQueryAt(text, at + 1)) return at;
    if (!isNoHostAt(text, at + 1)) end = at;
  }
  return end;
}
