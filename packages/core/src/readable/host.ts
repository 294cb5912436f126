import { decode } from "punycode/punycode.es6.js";
import { isSafeLabel } from "./lookalikes.js";

const PUNYCODE_LABEL = /(?<![^.])xn--([^.:]+)/g;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost(host: string): string {
  // No real name is this long, and decoding takes quadratic time.
  if (host.length > 260) return host;
  try {
    const decoded = host.replace(PUNYCODE_LABEL, (_, code: string) => decode(code));
    return host.replace(PUNYCODE_LABEL, (label, code: string) => {
      const text = decode(code);
      // Some parsers let invalid Punycode through, which would decode to another host's name.
      return isSafeLabel(text, decoded) && new URL("https://" + text).host === label ? text : label;
    });
  } catch {
    return host;
  }
}
