import { describeUrl } from "../describeUrl.js";
import type { UrlDescription, UrlInput, UrlOptions } from "../types.js";

/** Any scheme, and all up to the rest, which may be just an ellipsis. */
const HOST = /^([^/]*:\/\/)?[^/?#]*?(?=[/?#]|(\.\.\.|…)?$)/;

/** Describes a text from `formatUrlBadges`. The link and the title still come from the URL. */
export function describeText(url: UrlInput, text: string, options: UrlOptions): UrlDescription {
  const whole = describeUrl(url, Infinity, { ...options, strategy: "smart" });
  const host = whole.host && HOST.exec(text)![0];
  return { ...whole, text, host, rest: text.slice(host.length), truncated: text !== whole.text };
}
