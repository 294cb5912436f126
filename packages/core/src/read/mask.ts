// All that is to be hidden is found in the text as it came, and hidden at once. So it does not matter
// where a login and a secret value overlap.
import type { Span } from "../base/types.js";
import { findLogins } from "./logins.js";
import { findSecretValues, IN_TEXT } from "./secrets.js";

export const MASK = "***";
/** After a network scheme the parser takes any slashes, or none, and a backslash ends the host. */
const NETWORK_USER = /^([^:]*:[/\\]*)[^ /\\?#]*@/;
const SURE_LOGIN = /^\/\/[^ \n/?#]*@$/;
/**
 * A link up to its first named parameter. Of a mail or a text message it is less: up to the end of
 * the first recipient, or to a quote or a space, which belong to a person's name.
 */
const FIRST_FIELD = /^(mailto|sms):.*?(?=[?&,;" ]|%2[02c]|$)|^.*?(?=[?#][\w.-]+=|$)/is;

/** Removes the user name and password from a web, WebSocket or FTP URL, and nothing else. */
export function withoutUser(url: string): string {
  return url.replace(NETWORK_USER, "$1");
}

/** Hides the login of a link such as `postgres://`. Only the link's first field can hold it. */
export function hideOwnLogin(href: string, allowedSchemes: readonly string[]): string {
  return hide(href, findLogins(FIRST_FIELD.exec(href)![0], allowedSchemes));
}

/** Hides the logins and the secret values in text that is no link, such as a connection string. */
export function hideSecrets(text: string, allowedSchemes: readonly string[]): string {
  const values = text.includes("=") ? findSecretValues(text, IN_TEXT) : [];
  return hide(text, findLogins(text, allowedSchemes).concat(values));
}

/** Only a sure login is removed. A wrong guess must not make honest text read as another address. */
export function hide(text: string, spans: Span[]): string {
  let shown = "";
  let from = 0;
  for (const { start, end } of unionOf(spans)) {
    const isSure = start >= 2 && SURE_LOGIN.test(text.slice(start - 2, end + 1));
    shown += text.slice(from, start) + (isSure ? "" : MASK);
    from = isSure ? end + 1 : end;
  }
  return shown + text.slice(from);
}

function unionOf(spans: Span[]): Span[] {
  const union: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = union.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else union.push({ start, end });
  }
  return union;
}
