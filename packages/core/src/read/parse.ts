// The native parser, less the hosts on which engines disagree. One would link what another refuses,
// and server rendering would not hydrate.
import { isSpecial, schemeOf } from "./schemes.js";

const AUTHORITY = /^[^:]*:[/\\]*([^/\\?#]*)/;
/** Parsers take quadratic time over an international host, and DNS ends at 253 characters. */
const MAX_HOST_LENGTH = 2000;
/** No wildcard, template or other punctuation, however it was spelt. */
const NAME_OR_ADDRESS = /^([\w.-]*|\[.*\])$/;

export function parse(address: string): URL | undefined {
  if (!isSpecial(schemeOf(address))) return parseNatively(address);

  const authority = AUTHORITY.exec(address)![1]!;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  // Of "https://a.test is down, mail sam@b.test", the parser makes a link to b.test.
  if (host.length >= MAX_HOST_LENGTH || authority.includes(" ")) return undefined;
  const url = parseNatively(address);
  return url && NAME_OR_ADDRESS.test(url.hostname) ? url : undefined;
}

function parseNatively(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    // `URL.parse` would say so without throwing, but needs Safari 18.
    return undefined;
  }
}
