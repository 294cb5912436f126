// All that is to be hidden is found in the text as it came, and hidden at once. So it does not matter
// where a login and a secret value overlap.
import type { Span } from "../base/types.js";
import { SUFFIX_START } from "./hostless.js";
import { findLogins } from "./logins.js";
import { isNetwork, schemeOf } from "./schemes.js";
import { findSecretValues, IN_QUERY, IN_TEXT } from "./secrets.js";

const MASK = "***";
/** After a network scheme the parser takes any slashes, or none, and a backslash ends the host. */
const NETWORK_USER = /^([^:]*:[/\\]*)[^ /\\?#]*@/;
const SURE_LOGIN = /^\/\/[^ \n/?#]*@$/;

/** Removes the user name and password from a URL that parses with a host, and nothing else. */
export function withoutUser(url: string): string {
  return isNetwork(schemeOf(url)) ? url.replace(NETWORK_USER, "$1") : url;
}

/** Hides the logins of a link such as `vscode://`. A link's title keeps its query, secrets and all. */
export function hideLogins(text: string, allowedSchemes: readonly string[]): string {
  return hide(text, findLogins(text, allowedSchemes));
}

/** Hides the logins and the secret values in text that is no link, such as a connection string. */
export function hideSecrets(text: string, allowedSchemes: readonly string[]): string {
  const values = text.includes("=") ? findSecretValues(text, IN_TEXT, 0) : [];
  return hide(text, findLogins(text, allowedSchemes).concat(values));
}

/** Masks the secret values in what a link shows of its query and its fragment. */
export function maskQuery(rest: string): string {
  return hide(rest, findSecretValues(rest, IN_QUERY, rest.search(SUFFIX_START)));
}

/** Only a sure login is removed. A wrong guess must not make honest text read as another address. */
function hide(text: string, spans: Span[]): string {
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
