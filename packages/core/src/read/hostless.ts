import type { Address } from "../base/types.js";
import { SCHEME, schemeOf } from "./schemes.js";

/** Where the query or the fragment starts, or else the end. */
export const SUFFIX_START = /[?#]|$/;

/** Prose, or a broken URL. */
export function plainText(text: string): Address {
  return {
    isUrl: false,
    scheme: "",
    host: "",
    path: text,
    suffix: "",
    href: undefined,
    title: text,
    isPlain: false,
  };
}

/** A relative reference, or a URL such as `mailto:`. It is shown as it was typed. */
export function hostless(address: string, href: string | undefined): Address {
  const suffixStart = address.search(SUFFIX_START);
  return {
    ...plainText(address),
    isUrl: true,
    path: address.slice(0, suffixStart).replace(SCHEME, schemeOf(address)),
    suffix: address.slice(suffixStart),
    href,
  };
}
