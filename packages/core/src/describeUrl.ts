import type { UrlDescription, UrlInput, UrlOptions } from "./base/types.js";
import { maskLink } from "./read/maskLink.js";
import { readUrl } from "./read/readUrl.js";
import { makeReadable } from "./readable/makeReadable.js";
import { type Settings, toSettings } from "./shorten/settings.js";
import { shorten, type Shortened } from "./shorten/shorten.js";

/** Takes a URL through the full entry's stages: read, make readable, mask, shorten. */
export function describe(url: UrlInput, settings: Settings): Shortened {
  const address = readUrl(url, settings.allowedSchemes);
  // A query that will not show takes no time to decode and mask.
  if (address.host && !settings.strategy.showsQuery) address.suffix = "";
  // Most URLs have nothing to decode or mask.
  if (address.isPlain && !address.suffix) return shorten(address, settings);
  const readable = makeReadable(address, settings.limit, settings.ellipsis);
  return shorten(maskLink(readable), settings);
}

/** Describes a URL for your own markup: its shortened halves, a safe `href` and a `title`. */
export function describeUrl(
  url: UrlInput,
  maxLength?: number,
  options?: UrlOptions | null,
): UrlDescription {
  const { host, rest, address, truncated } = describe(url, toSettings(maxLength, options));
  return { text: host + rest, host, rest, href: address.href, title: address.title, truncated };
}

/** Shortens a URL to at most `maxLength` user-perceived characters. */
export function formatUrlBadge(
  url: UrlInput,
  maxLength?: number,
  options?: UrlOptions | null,
): string {
  const { host, rest } = describe(url, toSettings(maxLength, options));
  return host + rest;
}
