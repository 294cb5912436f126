import type { Address, UrlInput } from "../types.js";
import { plainText, readAny } from "./readAny.js";
import { readCanonical } from "./readCanonical.js";

/** 2 MiB, the longest URL that Chromium opens. */
const MAX_URL_LENGTH = 2 * 1024 * 1024;

/** Says what an input is, and whether it may be linked. */
export function readUrl(url: UrlInput, allowedSchemes: readonly string[]): Address {
  const input = `${url ?? ""}`;
  if (input.length > MAX_URL_LENGTH) return plainText("URL too long");
  return readCanonical(input) ?? readAny(input, allowedSchemes);
}
