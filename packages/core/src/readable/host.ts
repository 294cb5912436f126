import { toUnicode } from "../base/punycode.js";
import { parse, toEscapes } from "../read/parse.js";
import { isNetwork, schemeOf } from "../read/schemes.js";
import { isSafeLabel } from "./lookalikes.js";

const DOT_AND_PORT = /\.?(:\d+)?$/;
/** Punycode, or the escapes that stand for it after an app's scheme. */
const ENCODED = /xn--|%/;
const MAIL_HOST = /(?:(?<=@)|(?<=%40))(?:(?!%2[0c]|%40)[\w.%-]|[^\0-~]){1,2000}/gi;
/**
 * A longer mail may have too many hosts to parse. They are shown as escapes, which can pose as no
 * other host.
 */
const MAX_MAIL_LENGTH = 20_000;
const TITLE_HOST = /^([^:]*:[/\\]*)[^/\\?#:]*/;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost(host: string, scheme = ""): string {
  // An app's host is its own affair, and may not be Punycode however it looks.
  if (!host.includes("xn--") || (scheme && !isNetwork(schemeOf(scheme)))) return host;
  const topLevelDomain = toUnicode(host).replace(DOT_AND_PORT, "").split(".").at(-1)!;
  return toUnicode(host, (label) => isSafeLabel(label, topLevelDomain));
}

/**
 * Puts a host that is shown as Punycode into the title too, which is all that a labelled badge
 * shows of its URL.
 */
export function titleWithHost(title: string, shownHost: string): string {
  if (!ENCODED.test(shownHost)) return title;
  return title.replace(TITLE_HOST, (_, scheme: string) => scheme + shownHost.split(":")[0]);
}

/** Shows each host in a `mailto:` text as a web host is shown: in Unicode only where that is safe. */
export function readableMailHosts(text: string): string {
  return text.replace(MAIL_HOST, (typed) => readableMailHost(typed, text));
}

/** The same for its title, which stays as it was typed wherever that is safe. */
export function titleWithMailHosts(title: string): string {
  return title.replace(MAIL_HOST, (typed) => {
    const shown = readableMailHost(typed, title);
    return ENCODED.test(shown) ? shown : typed;
  });
}

function readableMailHost(typed: string, text: string): string {
  if (!ENCODED.test(typed.toLowerCase()) && toEscapes(typed) === typed) return typed;
  const host = text.length < MAX_MAIL_LENGTH && parse(`https://${typed}`, "https")?.host;
  return host ? readableHost(host) : toEscapes(typed);
}
