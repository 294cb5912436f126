import { describe } from "./describeUrl.js";
import { tellApart } from "./list/tellApart.js";
import { namesAnother } from "./read/recipients.js";
import { toSettings } from "./settings.js";
import { highlightOf } from "./shorten/noise.js";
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
  const entries = Array.from(urls, (url: UrlInput) => {
    const { host, rest, whole, address, recipients } = describe(url, settings);
    // Links to two passages of one page are two rows to the reader, so a highlight may tell them apart.
    const highlight = settings.only === "host" ? "" : highlightOf(address.suffix);
    // To move a cut would hide the first recipient behind another, or join it to another's site.
    const isFixed = recipients && namesAnother(whole.rest, recipients);
    return { text: host + rest, host, whole: whole.rest + highlight, isFixed };
  });
  tellApart(entries, settings);
  return entries.map(({ text }) => text);
}
