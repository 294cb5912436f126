import type { Address } from "../types.js";
import { addScheme, startsWithHost } from "./bareHost.js";
import { withoutLikelyUsers, withoutUser } from "./credentials.js";
import { hostless, plainText } from "./hostless.js";
import { parse } from "./parse.js";
import { isKnown, isLinked, isSpecial, isWeb, RELATIVE, schemeOf } from "./schemes.js";

const LONE_SURROGATE = /\p{Cs}/gu;
const IGNORED_BY_PARSER = ["\t", "\n", "\r"];
/** Browsers take `/\host` for `//host`. */
const SCHEME_RELATIVE = /^\/[/\\]+/;
/** A field that was prefilled with a scheme, and a whole URL pasted after it. */
const SPARE_SCHEME = /^https?:\/\/ ?(?=https?:\/\/)/i;
/** "Note: read this" would parse as a URL. */
const SENTENCE = /^[^:]*:(?!\/)\S*\s/;
/** Some parsers escape these and others do not, which would break hydration. */
const DISPUTED = /[|^]/g;

/** Reads any trimmed input, with the native parser as the authority. */
export function readAny(trimmed: string, allowedSchemes: readonly string[]): Address {
  const input = trimmed.replace(LONE_SURROGATE, "\ufffd");
  const address = toAddress(input, allowedSchemes);
  if (RELATIVE.test(address)) return hostless(address, address);

  const scheme = schemeOf(address);
  const linked = isLinked(scheme, allowedSchemes);
  const url = scheme && (linked || !SENTENCE.test(input)) && parse(address);
  if (!url) return plainText(withoutLikelyUsers(input, allowedSchemes));

  // On a page of the same scheme, `https:a` and `https:/a` are relative paths.
  const dependsOnPage = isSpecial(scheme) && !address.startsWith("://", scheme.length);
  const full = dependsOnPage ? url.href.replace(DISPUTED, encodeURI) : address;
  const href = linked ? full : undefined;
  if (!url.host) return hostless(withoutLikelyUsers(full, allowedSchemes), href);
  return {
    isUrl: true,
    scheme: isWeb(scheme) ? "" : `${scheme}://`,
    host: url.host,
    path: url.pathname,
    suffix: url.search + url.hash,
    href,
    title: withoutUser(full),
    isPlain: false,
  };
}

/** The input as the parser should get it: on one line, and with one scheme if it has a host. */
function toAddress(input: string, allowedSchemes: readonly string[]): string {
  const typed = IGNORED_BY_PARSER.reduce((text, blank) => text.replaceAll(blank, ""), input);
  if (SCHEME_RELATIVE.test(typed)) return addScheme(typed.replace(SCHEME_RELATIVE, ""));
  if (isKnown(schemeOf(typed), allowedSchemes)) return typed.replace(SPARE_SCHEME, "");
  return startsWithHost(input) ? addScheme(typed) : typed;
}
