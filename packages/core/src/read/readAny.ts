import type { Address } from "../types.js";
import { addScheme, startsWithHost } from "./bareHost.js";
import { withoutLikelyUsers, withoutUser } from "./credentials.js";
import { hostless, plainText } from "./hostless.js";
import { parse } from "./parse.js";
import { isKnown, isLinked, isWeb, RELATIVE, schemeOf } from "./schemes.js";

const LONE_SURROGATE = /\p{Cs}/gu;
const IGNORED_BY_PARSER = ["\t", "\n", "\r"];
/** Browsers take `/\host` for `//host`. */
const SCHEME_RELATIVE = /^\/[/\\]+/;
/** A field that was prefilled with a scheme, and a whole URL pasted after it. */
const SPARE_SCHEME = /^https?:\/\/ ?(?=https?:\/\/)/i;
/** "Note: read this" would parse as a URL. */
const SENTENCE = /^[^:]*:(?!\/)\S*\s/;
/** More than any host. What kind of text a huge input is shows by then. */
const TELLING_START = 4096;

/** Reads any trimmed input, with the native parser as the authority. */
export function readAny(trimmed: string, allowedSchemes: readonly string[]): Address {
  const input = trimmed.replace(LONE_SURROGATE, "\ufffd");
  const address = toAddress(input, allowedSchemes);
  if (RELATIVE.test(address)) return hostless(address, address);

  const scheme = schemeOf(address);
  const linked = isLinked(scheme, allowedSchemes);
  const isUrl = scheme && (linked || !SENTENCE.test(input.slice(0, TELLING_START)));
  const url = isUrl && parse(address, scheme);
  if (!url) return plainText(withoutLikelyUsers(input, allowedSchemes));

  const href = linked ? url.href : undefined;
  if (!url.host) return hostless(withoutLikelyUsers(url.href, allowedSchemes), href);
  return {
    isUrl: true,
    scheme: isWeb(scheme) ? "" : `${scheme}://`,
    host: url.host,
    path: url.path,
    suffix: url.suffix,
    href,
    title: withoutUser(url.href),
    isPlain: false,
  };
}

/** The input as the parser should get it: on one line, and with one scheme if it has a host. */
function toAddress(input: string, allowedSchemes: readonly string[]): string {
  const typed = IGNORED_BY_PARSER.reduce((text, blank) => text.replaceAll(blank, ""), input);
  if (SCHEME_RELATIVE.test(typed)) return addScheme(typed.replace(SCHEME_RELATIVE, ""));
  if (isKnown(schemeOf(typed), allowedSchemes)) return typed.replace(SPARE_SCHEME, "");
  return startsWithHost(input.slice(0, TELLING_START)) ? addScheme(typed) : typed;
}
