import type { Address, UrlInput } from "../types.js";
import { plainText, readAny } from "./readAny.js";
import { readCanonical } from "./readCanonical.js";

/** The longest URL that Chromium opens: 2 MiB. */
const MAX_INPUT_LENGTH = 2_097_152;

/** Says what an input is, whether it may be linked, and how its parts read. */
export function readUrl(url: UrlInput, allowedSchemes?: readonly string[]): Address {
  const input = `${url ?? ""}`;
  if (input.length > MAX_INPUT_LENGTH) return plainText("URL too long");
  return readCanonical(input) ?? readAny(input, allowedSchemes);
}
