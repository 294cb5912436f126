import { describeUrl } from "./describeUrl.js";
import { DEFAULT_MAX_LENGTH, toLimit } from "./limit.js";
import { tellApart } from "./list/tellApart.js";
import type { UrlInput, UrlOptions } from "./types.js";

/**
 * Shortens a list with the `smart` strategy, and moves the cuts so that different pages get
 * different texts wherever `maxLength` allows. The order of the list does not affect the texts.
 */
export function formatUrlBadges(
  urls: readonly UrlInput[],
  maxLength: number = DEFAULT_MAX_LENGTH,
  { ellipsis = "...", allowedSchemes }: Omit<UrlOptions, "strategy"> = {},
): string[] {
  if (!Array.isArray(urls)) throw new TypeError("urls must be an array");
  const limit = toLimit(maxLength);
  const options: UrlOptions = { strategy: "smart", ellipsis, allowedSchemes };
  const texts = Array.from(urls, (url: UrlInput) => describeUrl(url, limit, options).text);

  const rowAt = (index: number) => {
    const { host, rest } = describeUrl(urls[index], limit, options);
    const whole = describeUrl(urls[index], Infinity, options).rest;
    return { index, text: texts[index]!, host, whole, isMovable: rest !== whole };
  };
  return tellApart(texts, rowAt, limit, ellipsis);
}
