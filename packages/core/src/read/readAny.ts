import type { Address } from "../types.js";
import { addScheme, startsWithHost } from "./bareHost.js";
import { withoutBrokenUser, withoutLikelyUser, withoutUser } from "./credentials.js";
import { isKnown, isLinked, isWeb, SCHEME, schemeOf } from "./schemes.js";

/** All between the outer white space and controls. `\s` includes the byte-order mark. */
const TRIMMED = /[^\0- \s](.*[^\0- \s])?/s;
const LONE_SURROGATE = /\p{Cs}/gu;
const IGNORED_BY_PARSER = /[\t\n\r]/g;
/** Browsers take `/\host` for `//host`. */
const SCHEME_RELATIVE = /^\/[/\\]+/;
const RELATIVE = /^(\.{0,2}\/|[?#])/;
/** "Note: read this" would parse as a URL. */
const SENTENCE = /^[^:]*:(?!\/)\S*\s/;
/** On a page of the same scheme, `https:a` and `https:/a` are relative paths. */
const DEPENDS_ON_PAGE = /^(https?|wss?|ftp|file):(?!\/\/)/i;
/** Some parsers escape these and others do not, which would break hydration. */
const DISPUTED = /[|^]/g;
/** Parsers take quadratic time over an international host, and DNS ends at 253 characters. */
const OVERLONG_HOST = /^(https?|wss?|ftp|file):[/\\]*[^/\\?#]{2000}/i;

/** Reads any input, with the native parser as the authority. */
export function readAny(raw: string, allowedSchemes: readonly string[]): Address {
  const input = (TRIMMED.exec(raw)?.[0] ?? "").replace(LONE_SURROGATE, "\ufffd");
  const typed = input.replace(IGNORED_BY_PARSER, "");
  const afterScheme = isKnown(schemeOf(typed), allowedSchemes) ? typed.indexOf(":") + 1 : 0;
  const lacksScheme = SCHEME_RELATIVE.test(typed) || (!afterScheme && startsWithHost(input));
  const address = lacksScheme ? addScheme(typed.replace(SCHEME_RELATIVE, "")) : typed;
  if (RELATIVE.test(address)) return hostless(address, address);

  const scheme = schemeOf(address);
  const linked = isLinked(scheme, allowedSchemes);
  const isUrl = scheme && (linked || !SENTENCE.test(input));
  const url = isUrl && parse(address);
  if (!url)
    return plainText(withoutLikelyUser(withoutBrokenUser(isUrl ? typed : input), afterScheme));

  const full = DEPENDS_ON_PAGE.test(address) ? url.href.replace(DISPUTED, encodeURI) : address;
  const href = linked ? full : undefined;
  if (!url.host) return hostless(withoutLikelyUser(full, afterScheme), href);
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

export function plainText(text: string): Address {
  return { ...hostless(text, undefined), isUrl: false, path: text };
}

function hostless(address: string, href: string | undefined): Address {
  return {
    isUrl: true,
    scheme: "",
    host: "",
    path: address.replace(SCHEME, schemeOf(address)),
    suffix: "",
    href,
    title: address,
    isPlain: false,
  };
}

function parse(address: string): URL | undefined {
  try {
    if (!OVERLONG_HOST.test(withoutUser(address))) return new URL(address);
  } catch {
    // Not a URL. `URL.parse` would say so without throwing, but needs Safari 18.
  }
}
