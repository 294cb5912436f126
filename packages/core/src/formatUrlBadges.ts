import { tellApart } from "./list/tellApart.js";
import { readUrl } from "./read/readUrl.js";
import { makeReadable } from "./readable/makeReadable.js";
import { toSettings } from "./settings.js";
import { shorten } from "./shorten/shorten.js";
import { highlightOf } from "./shorten/smart/noise.js";
import type { UrlInput, UrlOptions } from "./types.js";

/**
 * Shortens a list with the `smart` strategy, and moves the cuts so that different pages get
 * different texts wherever `maxLength` allows. The order of the list does not affect the texts.
 */
export function formatUrlBadges(
  urls: readonly UrlInput[],
  maxLength?: number,
  options?: Omit<UrlOptions, "strategy"> | null,
): string[] {
  if (!Array.isArray(urls)) throw new TypeError("urls must be an array");
  const settings = toSettings(maxLength, { ...options, strategy: "smart" });
  const rows = Array.from(urls, (url: UrlInput, index) => {
    const readable = makeReadable(readUrl(url, settings.allowedSchemes), settings);
    const { host, rest, whole } = shorten(readable, settings);
    // Links to two passages of one page are two rows to the reader, so a highlight may tell them apart.
    const highlight = settings.only === "host" ? "" : highlightOf(readable.suffix);
    const all = whole.rest + highlight;
    return { index, text: host + rest, host, whole: all, isMovable: rest !== all };
  });
  return tellApart(rows, settings);
}
