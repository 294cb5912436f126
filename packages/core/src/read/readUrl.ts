import type { Address } from "../types.js";
import { plainText } from "./hostless.js";
import { trim, unwrap } from "./paste.js";
import { readAny } from "./readAny.js";
import { readCanonical } from "./readCanonical.js";
import { schemeOf } from "./schemes.js";

/** 2 MiB, the longest URL that Chromium opens. */
const MAX_URL_LENGTH = 2 * 1024 * 1024;
const DEFAULT_PRINT = /^\[object \w+\]$/;

/** Says what an input is, and whether it may be linked. */
export function readUrl(url: unknown, allowedSchemes: readonly string[]): Address {
  const input = toInput(url);
  if (input.length > MAX_URL_LENGTH) return plainText("URL too long");
  return readCanonical(input) ?? readPasted(trim(input), allowedSchemes);
}

/** Brackets and quotes belong to the text, unless they are around an absolute URL. */
function readPasted(input: string, allowedSchemes: readonly string[]): Address {
  const inner = unwrap(input);
  const address = readAny(inner, allowedSchemes);
  return inner === input || isAbsolute(address) ? address : readAny(input, allowedSchemes);
}

/** Whether it has a host, or links to a scheme such as `mailto:`. */
export function isAbsolute({ host, href = "" }: Address): boolean {
  return host !== "" || schemeOf(href) !== "";
}

/** A value with no text of its own, such as `false` from a condition, counts as empty. */
export function toInput(value: unknown): string {
  if (typeof value === "string") return value;
  if (value == null || typeof value === "boolean" || typeof value === "function") return "";
  try {
    const text = `${value}`;
    return DEFAULT_PRINT.test(text) ? "" : text;
  } catch {
    return "";
  }
}
