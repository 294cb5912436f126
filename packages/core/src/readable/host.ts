import { toUnicode } from "../base/punycode.js";
import { parse, toEscapes } from "../read/parse.js";
import { isNetwork } from "../read/schemes.js";
import { isSafeLabel } from "./lookalikes.js";

const DOT_AND_PORT = /\.?(:\d+)?$/;
/** Punycode, or the escapes that stand for it after an app's scheme. */
const ENCODED = /xn--|%/;
const MAIL_HOST = /(?:(?<=@)|(?<=%40))(?:(?!%2[0c]|%40)[\w.%-]|[^\0-~]){1,2000}/gi;
/** In a longer text there may be too many hosts to parse. Escaped, they pass for nothing. */
const MAX_MAIL_LENGTH = 20_000;
const TITLE_HOST = /^([^:]*:[/\\]*)[^/\\?#:]*/;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost(host: string, scheme = ""): string {
  // An app's host is its own affair, and may not be Punycode however it looks.
  if (!host.includes("xn--") || (scheme && !isNetwork(scheme.replace("://", "")))) return host;
  const topLevelDomain = toUnicode(host).replace(DOT_AND_PORT, "").split(".").at(-1)!;
  return toUnicode(host, (label) => isSafeLabel(label, topLevelDomain));
}

/** A title is all that a labelled badge shows of its URL, so it must not undo the host's guard. */
export function titleWithHost(title: string, shownHost: string): string {
  if (!ENCODED.test(shownHost)) return title;
  return title.replace(TITLE_HOST, (_, scheme: string) => scheme + shownHost.split(":")[0]);
}

/** Gives the hosts in a `mailto:` text the guard that a web host has. */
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
