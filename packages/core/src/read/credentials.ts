// Where URL syntax says that something is credentials, they are removed. Where that is a guess,
// they are masked, so that a wrong guess cannot make honest text read as another address.
import { startsWithHost } from "./bareHost.js";
import { isKnown, isNetwork, schemeOf } from "./schemes.js";

const MASK = "***@";

/** After a network scheme the parser takes any slashes, or none, and a backslash ends the host. */
const NETWORK_USER = /^([^:]*:[/\\]*)[^ /\\?#]*@/;
const OTHER_USER = /^([^/]*\/\/)[^/?#]*@/;
const USER_AFTER_SLASHES = /(\/\/)[^ \n/?#]*@/g;

const STARTS_AS_URL = /^[^ /]*\/\//;
const WORD = /[^ \n]+/g;
/** What can stand before a login: all up to a scheme's slashes, or a variable's name and a quote. */
const LEAD = /^([^@]*?:[/\\]{2,}|\/\/|(\w+=)?["'`(<]?)/;
/** `name:password@`, up to the last `@` before the host. */
const LOGIN = /^([^ /?#:]*):(.*?)@(?![^/?#@]*@)/s;
/** A number, a placeholder for one, or nothing, and then the end of the host. */
const PORT = /^(\d*|\W{0,3}(\w+_)?port\W{0,3})[ /\\?#]/i;
/** Up to three numbers. An IP address has four. */
const VERSION = /^[v^~]?\d+(\.\d+){0,2}/;
/** As in `5.6.0.Final` or `1.2.3-beta.1`. */
const VERSION_TAG = /^[-+.][a-z][\w-]*(\.\d+)?/i;
const MORE_HOST = /^[\w.:-]/;
const ONE_WORD = /^[\w-]+$/;

/** Removes the user name and password from a URL that parses with a host, and nothing else. */
export function withoutUser(url: string): string {
  return url.replace(isNetwork(schemeOf(url)) ? NETWORK_USER : OTHER_USER, "$1");
}

/** Hides the credentials in text where the parser found no host. */
export function withoutLikelyUsers(text: string, allowedSchemes: readonly string[]): string {
  if (!text.includes("@")) return text;
  const scheme = schemeOf(text);
  const hide = (word: string) => hideLogin(word, allowedSchemes);

  text = (isNetwork(scheme) ? withoutUser(text) : text).replace(USER_AFTER_SLASHES, "$1");
  if (!text.includes(":")) return text;
  // A text that starts as a URL may be one URL, with a space in its password.
  if (STARTS_AS_URL.test(text)) text = hide(text);
  return text.replace(WORD, hide);
}

function hideLogin(text: string, allowedSchemes: readonly string[]): string {
  let start = LEAD.exec(text)![0].length;
  const scheme = schemeOf(text.slice(start));
  const followsSlashes = /[/\\]/.test(text.charAt(start - 1));
  if (!followsSlashes && isKnown(scheme, allowedSchemes)) start += scheme.length + 1;

  const [login, name = "", password = ""] = LOGIN.exec(text.slice(start)) ?? [];
  if (!login) return text;
  const after = text.slice(start + login.length);
  if (isAddress(name, password)) return text;
  // After a scheme's slashes comes a host or a login, and never a package.
  if (!followsSlashes && isReference(password, after)) return text;

  // No mail address has a path, so `name:word@example.com/a` can only be a login.
  const isSure = !/[ /?#]/.test(password) && startsWithHost(after) && after.includes("/");
  return text.slice(0, start) + (isSure ? "" : MASK) + after;
}

/** Whether the colon starts a port, or the `@` is in a query. */
function isAddress(name: string, password: string): boolean {
  const query = password.indexOf("?");
  const isQueryValue = query >= 0 && password.includes("=", query);
  // "https://example.com: ask sam@…" is a sentence, and "https://user: secret@…" is not.
  const isPort = password.startsWith(" ") ? startsWithHost(name) : PORT.test(password);
  return isPort || isQueryValue;
}

/** Whether the `@` starts a package's version or a repository's branch. */
function isReference(path: string, after: string): boolean {
  const isBranch = path.includes("/") && ONE_WORD.test(after) && !startsWithHost(after);
  return isBranch || startsWithVersion(after);
}

function startsWithVersion(text: string): boolean {
  const numbers = VERSION.exec(text)?.[0];
  if (!numbers) return false;
  const rest = text.slice(numbers.length);
  // One number and a word make a host, such as `163.com`.
  return !MORE_HOST.test(numbers.includes(".") ? rest.replace(VERSION_TAG, "") : rest);
}
