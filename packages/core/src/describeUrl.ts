import { readUrl } from "./read/readUrl.js";
import { makeReadable } from "./readable/makeReadable.js";
import { toSettings } from "./settings.js";
import { shorten } from "./shorten/shorten.js";
import type { UrlDescription, UrlInput, UrlOptions } from "./types.js";

/** Describes a URL for your own markup: its shortened halves, a safe `href` and a `title`. */
export function describeUrl(
  url: UrlInput,
  maxLength?: number,
  options?: UrlOptions | null,
): UrlDescription {
  const settings = toSettings(maxLength, options);
  const address = readUrl(url, settings.allowedSchemes);
  const readable = makeReadable(address, settings);
  const { host, rest, truncated } = shorten(readable, settings);
  return { text: host + rest, host, rest, href: readable.href, title: readable.title, truncated };
}

/** Shortens a URL to at most `maxLength` user-perceived characters. */
export function formatUrlBadge(
  url: UrlInput,
  maxLength?: number,
  options?: UrlOptions | null,
): string {
  return describeUrl(url, maxLength, options).text;
}
