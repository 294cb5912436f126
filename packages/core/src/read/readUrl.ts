import type { Address } from "../base/types.js";
import { plainText } from "./hostless.js";
import { MAX_URL_LENGTH, toInput, TOO_LONG } from "./input.js";
import { trim, unwrap } from "./paste.js";
import { readAny } from "./readAny.js";
import { readCanonical } from "./readCanonical.js";
import { schemeOf } from "./schemes.js";

/** Says what an input is, and whether it may be linked. */
export function readUrl(url: unknown, allowedSchemes: readonly string[]): Address {
  const input = toInput(url);
  if (input.length > MAX_URL_LENGTH) return plainText(TOO_LONG);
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
