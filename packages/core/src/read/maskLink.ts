// What a link's text never shows: a wrapped link's login, a session id and a secret's value.
import type { Address } from "../base/types.js";
import { hide } from "./mask.js";
import { findSecretValues, IN_QUERY } from "./secrets.js";
import { maskWrappedLogins } from "./wrappedLogins.js";

/** A session id, which Java servers put in the path where there are no cookies. */
const SESSION = /;j?sessionid=[^/;]*/gi;
/** A login needs an `@`, perhaps escaped, and a session id a `;`. Most paths have neither. */
const MASK_SIGN = /[@;]|%(25)*40/;

/**
 * Every text of a URL is cut from what this returns, so none can hold a secret. It takes the
 * address once that is decoded, or an escape could disguise a parameter's name.
 */
export function maskLink(address: Address): Address {
  const { isUrl, path, suffix } = address;
  const isClean = !suffix && !MASK_SIGN.test(path);
  if (!isUrl || isClean) return address;
  // A mail has no session. There a semicolon starts another recipient.
  const maskedPath = path.startsWith("mailto:") ? maskWrappedLogins(path) : maskPath(path);
  return { ...address, path: maskedPath, suffix: maskSuffix(suffix) };
}

/** Lite shows no query, so this is all that it needs. */
export function maskPath(path: string): string {
  return maskWrappedLogins(path).replace(SESSION, "");
}

function maskSuffix(suffix: string): string {
  const masked = maskWrappedLogins(suffix);
  // The digits of `%20` would make words look generated. Three spaces keep every index.
  return hide(masked, findSecretValues(masked.replaceAll("%20", "   "), IN_QUERY));
}
