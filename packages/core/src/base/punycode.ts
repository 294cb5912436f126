import { decode } from "punycode/punycode.es6.js";

const PUNYCODE_LABEL = /(?<![^.])xn--([^.:]*)/g;

/** Decodes the Punycode labels of a host that pass the test. Throws if one is malformed. */
export function toUnicode(host: string, isWanted: (label: string) => boolean = () => true): string {
  return host.replace(PUNYCODE_LABEL, (encoded, code: string) => {
    const label = decode(code);
    return isWanted(label) ? label : encoded;
  });
}
