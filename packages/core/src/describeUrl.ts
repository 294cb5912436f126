import { DEFAULT_MAX_LENGTH, toLimit } from "./limit.js";
import { readUrl } from "./read/readUrl.js";
import { readableText } from "./readable/escapes.js";
import { toCharacters } from "./shorten/characters.js";
import { smart } from "./shorten/smart.js";
import { withoutTracking } from "./shorten/tracking.js";
import { twoFold } from "./shorten/twoFold.js";
import type { UrlDescription, UrlInput, UrlOptions } from "./types.js";

/** Describes a URL for your own markup: its shortened halves, a safe `href` and a `title`. */
export function describeUrl(
  url: UrlInput,
  maxLength: number = DEFAULT_MAX_LENGTH,
  { strategy = "balanced", ellipsis = "...", allowedSchemes }: UrlOptions = {},
): UrlDescription {
  const limit = toLimit(maxLength);
  if (strategy !== "balanced" && strategy !== "proportional" && strategy !== "smart") {
    throw new TypeError('strategy must be "balanced", "proportional" or "smart"');
  }

  const address = readUrl(url, allowedSchemes);
  const { suffix, href, title, isAscii } = address;
  let { host, rest } = address;
  const shownSuffix = strategy === "smart" && suffix && withoutTracking(readableText(suffix));
  if (shownSuffix) rest += shownSuffix;
  else if (host && rest[rest.length - 1] === "/") rest = rest.slice(0, -1);

  // Text has no more characters than code units, so what fits by those needs no counting.
  let truncated = host.length + rest.length > limit;
  if (truncated) {
    const hostCharacters = isAscii ? host : toCharacters(host);
    const restCharacters = isAscii && !shownSuffix ? rest : toCharacters(rest);
    truncated = hostCharacters.length + restCharacters.length > limit;
    if (truncated) {
      // With neither host nor path, as in `mailto:` or prose, the start matters as much as the end.
      const shorten = strategy === "smart" && (host || rest[0] === "/") ? smart : twoFold;
      ({ host, rest } = shorten(hostCharacters, restCharacters, limit, ellipsis, strategy));
    }
  }
  return { text: host + rest, host, rest, href, title, truncated };
}

/** Shortens a URL to at most `maxLength` user-perceived characters. */
export function formatUrlBadge(url: UrlInput, maxLength?: number, options?: UrlOptions): string {
  return describeUrl(url, maxLength, options).text;
}
