import type { Address } from "../types.js";
import { escapeControls, readableText } from "./escapes.js";
import { readableHost } from "./host.js";

/** Decodes what a person can read, and escapes what could mislead. */
export function makeReadable(address: Address): Address {
  if (address.isPlain) return address;
  return {
    ...address,
    host: readableHost(address.host),
    path: address.isUrl ? readableText(address.path) : escapeControls(address.path),
    suffix: readableText(address.suffix),
    title: escapeControls(address.title),
  };
}
