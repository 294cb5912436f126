// Where URL syntax says that something is credentials, they are removed. Where that is a guess,
// they are masked, so that a wrong guess cannot make honest text read as another address.
import { startsWithHost } from "./bareHost.js";
import { isKnown, isNetwork, schemeOf } from "./schemes.js";

const MASK = "***@";

/** After a network scheme the parser takes any slashes, or none, and a backslash ends the host. */
const NETWORK_USER = /^([^:]*:[/\\]*)[^ /\\?#]*@/;
const OTHER_USER = /^([^/]*\/\/)[^/?#]*@/;
const USER_AFTER_SLASHES = /(\/\/)[^ \n/?#]*@/g;

const WORD = /[^ \n]+/g;
/** What can stand before a login: all up to a scheme's slashes, or a variable's name and a quote. */
const LEAD = /^([^@]*?:[/\\]{2,}|\/\/|(\w+=)?["'`(<]?)/;
/** `name:password@`, up to the last `@` before the host. */
const LOGIN = /^([^ /?#:]*):(.*?)@(?![^/?#@]*@)/s;
/** A number, a placeholder for one, or nothing, and then the end of the host. */
const PORT = /^(\d*|\W{0,3}(\w+_)?port\W{0,3})[ /\\?#]/i;
const VERSION = /^(?!(\d+\.){3}\d)[v^~]?\d+(\.\d|$)/;
const ONE_WORD = /^[\w-]*$/;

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
  if (text.startsWith("://", scheme.length)) text = hide(text);
  return text.replace(WORD, hide);
}

function hideLogin(text: string, allowedSchemes: readonly string[]): string {
  let start = LEAD.exec(text)![0].length;
  const scheme = schemeOf(text.slice(start));
  if (text[start - 1] !== "/" && isKnown(scheme, allowedSchemes)) start += scheme.length + 1;

  const [login, name = "", password = ""] = LOGIN.exec(text.slice(start)) ?? [];
  if (!login) return text;
  const after = text.slice(start + login.length);
  if (isHonest(name, password, after)) return text;

  // No mail address has a path, so `name:word@example.com/a` can only be a login.
  const isSure = !/[ /?#]/.test(password) && startsWithHost(after) && after.includes("/");
  return text.slice(0, start) + (isSure ? "" : MASK) + after;
}

/** Whether the colon and the `@` have a better reading than that of a login. */
function isHonest(name: string, password: string, after: string): boolean {
  const query = password.indexOf("?");
  const isQueryValue = query >= 0 && password.includes("=", query);
  const isBranch = password.includes("/") && ONE_WORD.test(after);
  // "https://example.com: ask sam@…" is a sentence, and "https://user: secret@…" is not.
  const isPort = password.startsWith(" ") ? startsWithHost(name) : PORT.test(password);
  return isPort || isQueryValue || isBranch || VERSION.test(after);
}
