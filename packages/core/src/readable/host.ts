import { decode } from "punycode/punycode.es6.js";
import { isSafeLabel } from "./lookalikes.js";

const PUNYCODE_LABEL = /(?<![^.])xn--([^.:]+)/g;
/** The longest name in DNS, with a dot and a port. Decoding a longer one takes quadratic time. */
const MAX_HOST_LENGTH = 260;

/** The host, with each international label in Unicode where that is safe. */
export function readableHost(host: string): string {
  if (host.length > MAX_HOST_LENGTH) return host;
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
