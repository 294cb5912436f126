import { decode } from "punycode/punycode.es6.js";
import { isSafeLabel } from "./lookalikes.js";

const PUNYCODE_LABEL = /(?<![^.])xn--([^.:]+)/g;
const DOT_AND_PORT = /\.?(:\d+)?$/;
/** The longest name in DNS, with a dot and a port. Decoding a longer one takes quadratic time. */
const MAX_HOST_LENGTH = 260;
/** Punycode, or the escapes that stand for it after an app's scheme. */
const ENCODED = /xn--|%/;
const TITLE_HOST = /^([^:]*:[/\\]*)[^/\\?#:]*/;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost(host: string): string {
  if (host.length > MAX_HOST_LENGTH || !host.includes("xn--")) return host;
  try {
    const decoded = host.replace(PUNYCODE_LABEL, (_, code: string) => decode(code));
    const topLevelDomain = decoded.replace(DOT_AND_PORT, "").split(".").at(-1)!;
    return host.replace(PUNYCODE_LABEL, (label, code: string) => {
      const text = decode(code);
      // Some parsers let invalid Punycode through, which would decode to another host's name.
      return isSafeLabel(text, topLevelDomain) && new URL("https://" + text).host === label
        ? text
        : label;
    });
  } catch {
    return host;
  }
}

/** A title is all that a labelled badge shows of its URL, so it must not undo the host's guard. */
export function titleWithHost(title: string, shownHost: string): string {
  if (!ENCODED.test(shownHost)) return title;
  return title.replace(TITLE_HOST, (_, scheme: string) => scheme + shownHost.split(":")[0]);
}
