import { toUnicode } from "../punycode.js";
import { isNetwork } from "../read/schemes.js";
import type { Address } from "../types.js";
import { isSafeLabel } from "./lookalikes.js";

const DOT_AND_PORT = /\.?(:\d+)?$/;
/** Punycode, or the escapes that stand for it after an app's scheme. */
const ENCODED = /xn--|%/;
const TITLE_HOST = /^([^:]*:[/\\]*)[^/\\?#:]*/;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost({ scheme, host }: Address): string {
  // An app's host is its own affair, and may not be Punycode however it looks.
  if (!host.includes("xn--") || (scheme && !isNetwork(scheme.replace("://", "")))) return host;
  const topLevelDomain = toUnicode(host).replace(DOT_AND_PORT, "").split(".").at(-1)!;
  return toUnicode(host, (label) => isSafeLabel(label, topLevelDomain));
}

/** A title is all that a labelled badge shows of its URL, so it must not undo the host's guard. */
export function titleWithHost(title: string, shownHost: string): string {
  if (!ENCODED.test(shownHost)) return title;
  return title.replace(TITLE_HOST, (_, scheme: string) => scheme + shownHost.split(":")[0]);
}
