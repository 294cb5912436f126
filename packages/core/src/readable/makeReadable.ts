import { endsOf } from "../ends.js";
import type { Address, Budget } from "../types.js";
import { escapeControls, readableText, showSpaces } from "./escapes.js";
import { readableHost, titleWithHost } from "./host.js";

/** Spaces are how people write a phone number. */
const PHONE = /^(tel|sms):/;

/** Decodes what a person can read, and escapes what could mislead. */
export function makeReadable(address: Address, budget: Budget): Address {
  if (address.isPlain) return address;
  const host = readableHost(address);
  const path = endsOf(address.path, budget);
  return {
    ...address,
    host,
    path: address.isUrl ? readablePath(path) : escapeControls(path),
    suffix: readableText(endsOf(address.suffix, budget)),
    title: escapeControls(titleWithHost(address.title, host)),
  };
}

function readablePath(path: string): string {
  return PHONE.test(path) ? showSpaces(readableText(path)) : readableText(path);
}
