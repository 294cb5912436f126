import type { UrlDescription } from "./core.js";

/** Any scheme, and all up to the rest, which may be just an ellipsis. */
const HOST = /^([^/]*:\/\/)?[^/?#]*?(?=[/?#]|(\.\.\.|…)?$)/;

/** Describes a text from `formatUrlBadges`. The link and the title still come from the URL. */
export function withText(whole: UrlDescription, text: string): UrlDescription {
  const host = whole.host && HOST.exec(text)![0];
  return { ...whole, text, host, rest: text.slice(host.length), truncated: text !== whole.text };
}
