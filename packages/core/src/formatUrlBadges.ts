import type { UrlInput, UrlOptions } from "./base/types.js";
import { describe } from "./describeUrl.js";
import { tellApart } from "./list/tellApart.js";
import { namesAnother } from "./read/recipients.js";
import { withoutWww } from "./shorten/cutHost.js";
import { highlightOf } from "./shorten/noise.js";
import { toSettings } from "./shorten/settings.js";
import { exact } from "./shorten/smart.js";

interface ListOptions extends Omit<UrlOptions, "strategy"> {
  /**
   * Keeps `http://`, `www.`, a trailing slash and tracking parameters in the texts, for a table of
   * redirects or campaigns. Secrets and session ids are still left out.
   * @default false
   */
  exact?: boolean | null | undefined;
}

/**
 * Shortens a list with the `smart` strategy, and moves the cuts so that no text could stand
 * for another row, wherever `maxLength` allows. The order of the list does not affect the texts.
 */
export function formatUrlBadges(
  urls: readonly UrlInput[],
  maxLength?: number,
  options?: ListOptions | null,
): string[] {
  if (!Array.isArray(urls)) throw new TypeError("urls must be an array");
  const isExact = options?.exact ?? false;
  if (typeof isExact !== "boolean") throw new TypeError("exact must be true or false");
  const settings = toSettings(maxLength, { ...options, strategy: "smart" });
  if (isExact) settings.strategy = exact;
  const entries = Array.from(urls, (url: UrlInput) => {
    const { host, rest, whole, address, recipients } = describe(url, settings);
    // Links to two passages of one page are two rows to the reader, so a highlight may tell them apart.
    const highlight = settings.only === "host" || isExact ? "" : highlightOf(address.suffix);
    // To move a cut would hide the first recipient behind another, or join it to another's site.
    const isFixed = recipients && namesAnother(whole.rest, recipients);
    const site = isExact ? host : withoutWww(host);
    const recipient = recipients?.opening;
    return { text: host + rest, host, site, whole: whole.rest + highlight, recipient, isFixed };
  });
  tellApart(entries, settings);
  return entries.map(({ text }) => text);
}
