import { describeLite } from "./describeLite.js";
import type { UrlInput } from "./types.js";

/** Shortens a URL to at most `maxLength` user-perceived characters, with the default strategy. */
export function formatUrlBadge(url: UrlInput, maxLength?: number): string {
  const { host, rest } = describeLite(url, maxLength);
  return host + rest;
}
