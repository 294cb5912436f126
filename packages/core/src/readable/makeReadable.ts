import { endsOf } from "../base/ends.js";
import type { Address } from "../base/types.js";
import { escapeControls, readableText, showSpaces } from "./escapes.js";
import { readableHost, readableMailHosts, titleWithHost, titleWithMailHosts } from "./host.js";

/** Spaces are how people write a phone number. */
const PHONE = /^(tel|sms):/;

/** Decodes what a person can read, and escapes what could mislead. */
export function makeReadable(address: Address, limit: number, ellipsis: string): Address {
  const host = readableHost(address.host, address.scheme);
  const path = endsOf(address.path, limit, ellipsis);
  const readable = {
    ...address,
    host,
    path: address.isUrl ? readablePath(path) : escapeControls(path),
    suffix: readableText(endsOf(address.suffix, limit, ellipsis)),
    title: escapeControls(titleWithHost(address.title, host)),
  };
  return path.startsWith("mailto:") ? withMailHosts(readable) : readable;
}

function readablePath(path: string): string {
  return PHONE.test(path) ? showSpaces(readableText(path)) : readableText(path);
}

function withMailHosts(address: Address): Address {
  return {
    ...address,
    path: readableMailHosts(address.path),
    suffix: readableMailHosts(address.suffix),
    title: titleWithMailHosts(address.title),
  };
}
