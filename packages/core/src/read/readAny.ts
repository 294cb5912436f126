import type { Address } from "../base/types.js";
import { addScheme, SCHEME_RELATIVE, SPARE_SCHEME, startsWithHost } from "./bareHost.js";
import { hostless, plainText } from "./hostless.js";
import { toWellFormed } from "./input.js";
import { areSeveralUrls, joinLines, LINE } from "./lines.js";
import { hideOwnLogin, hideSecrets, MASK, withoutUser } from "./mask.js";
import { parse, type Parsed } from "./parse.js";
import { isKnown, isLinked, isNetwork, isWeb, RELATIVE, schemeOf } from "./schemes.js";
import { SPLIT_LOGIN } from "./splitLogin.js";
import { maskWrappedLogins } from "./wrappedLogins.js";

/** A sentence such as "Note: read this", which would otherwise parse as a URL. */
const SENTENCE = /^[^:]*:(?!\/)\S*\s/;
/**
 * An `@` before the path, once logins are hidden. The parser would drop a mask or a parameter there
 * as a user.
 */
const AT_BEFORE_PATH = /^[^/]*\/\/[^/?#]*@/;
/** This much of a huge input is enough to tell a sentence from a URL. */
const TELLING_START = 4096;

/** Reads any trimmed input, with the native parser as the authority. */
export function readAny(trimmed: string, allowedSchemes: readonly string[]): Address {
  const input = toWellFormed(trimmed);
  const hide = (text: string) => hideSecrets(text, allowedSchemes);
  if (areSeveralUrls(input)) return plainText(input.replace(LINE, hide));

  const address = toAddress(input, allowedSchemes);
  if (RELATIVE.test(address)) return hostless(address, address);

  const scheme = schemeOf(address);
  const linked = isLinked(scheme, allowedSchemes);
  const isUrl = scheme && (linked || !SENTENCE.test(input.slice(0, TELLING_START)));
  const url = isUrl && parse(address, scheme);
  if (!url) return plainText(hide(input));
  if (linked && isNetwork(scheme)) {
    const [login, start] = SPLIT_LOGIN.exec(address) ?? [];
    if (login) return plainText(start + MASK + hide(address.slice(login.length)));
    return withHost(url, scheme, url.href);
  }

  // The parser may have taken a piece of a password for the host, so we read what is left to show.
  const href = linked ? url.href : undefined;
  const shown = linked ? maskWrappedLogins(hideOwnLogin(url.href, allowedSchemes)) : hide(url.href);
  const safe = url.host && !AT_BEFORE_PATH.test(shown) && parse(shown, scheme);
  return safe ? withHost(safe, scheme, href) : hostless(shown, href);
}

function withHost(url: Parsed, scheme: string, href: string | undefined): Address {
  return {
    isUrl: true,
    scheme: isWeb(scheme) ? "" : `${scheme}://`,
    host: url.host,
    path: url.path,
    suffix: url.suffix,
    href,
    title: isNetwork(scheme) ? withoutUser(url.href) : url.href,
    isPlain: false,
  };
}

/** The input as the parser should get it: on one line, and with one scheme if it has a host. */
function toAddress(input: string, allowedSchemes: readonly string[]): string {
  const typed = joinLines(input);
  if (SCHEME_RELATIVE.test(typed)) return addScheme(typed.replace(SCHEME_RELATIVE, ""));
  if (isKnown(schemeOf(typed), allowedSchemes)) return typed.replace(SPARE_SCHEME, "");
  return startsWithHost(input) ? addScheme(typed) : typed;
}
