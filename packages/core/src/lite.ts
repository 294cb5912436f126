import type { UrlInput } from "./base/types.js";
import { describeLite } from "./describeLite.js";

/** Shortens a URL to at most `maxLength` user-perceived characters, with the default strategy. */
export function formatUrlBadge(url: UrlInput, maxLength?: number): string {
  const { host, rest } = describeLite(url, maxLength);
  return host + rest;
}
