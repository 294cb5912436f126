import type { Address, UrlInput } from "../types.js";
import { plainText, readAny } from "./readAny.js";
import { readCanonical } from "./readCanonical.js";

/** Says what an input is, whether it may be linked, and how its parts read. */
export function readUrl(url: UrlInput, allowedSchemes?: readonly string[]): Address {
  const input = `${url ?? ""}`;
  // 2 MiB, the longest URL that Chromium opens.
  if (input.length > 2 ** 21) return plainText("URL too long");
  return readCanonical(input) || readAny(input, allowedSchemes);
}
