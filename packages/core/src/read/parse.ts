// Uses the native parser only for the schemes on which engines agree. For others, one engine would
// link what another refuses, and a page that a server rendered would not hydrate.
import { toUnicode } from "../base/punycode.js";
import { isNetwork } from "./schemes.js";

export interface Parsed {
  host: string;
  path: string;
  suffix: string;
  /** The address, re-serialised only if the page's own could change its meaning. */
  href: string;
}

const AUTHORITY = /^[^:]*:[/\\]*([^/\\?#]*)/;
/** Parsers take quadratic time over an international host, and DNS ends at 253 characters. */
const MAX_HOST_LENGTH = 2000;
/** No wildcard, template or other punctuation, however it was spelt. */
const NAME_OR_ADDRESS = /^([\w.-]+|\[.*\])$/;
/** Characters that some parsers escape and others do not. */
const DISPUTED = /[|^']/g;

const HOST_AND_REST = /^[^:]*:\/\/(?:[^/?#]*@)?([^/?#]*)([^?#]*)(.*)/s;
/** The URL Standard's opaque host, with any port. */
const APP_HOST = /^(([^\0- :<>[\\\]^|]+|\[\w*:\w*:[\da-f:.]*\])(:\d{0,5})?)?$/i;
const NOT_ASCII = /[^ -~]+/g;
const FILE_WITHOUT_HOST = /^file:(?!\/\/)[/\\]?/i;

export function parse(address: string, scheme: string): Parsed | undefined {
  if (!isNetwork(scheme)) return split(address);
  const url = parseNetwork(address, scheme);
  return url && hasFalsePunycode(url.host) ? undefined : url;
}

/**
 * Parses a web, WebSocket or FTP URL. It does not check Punycode, so use `parse` if the host will
 * be decoded.
 */
export function parseNetwork(address: string, scheme: string): Parsed | undefined {
  const authority = AUTHORITY.exec(address)![1]!;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  // Of "https://a.test is down, mail sam@b.test", the parser makes a link to b.test.
  if (host.length >= MAX_HOST_LENGTH || authority.includes(" ")) return undefined;
  try {
    const url = new URL(address);
    if (!NAME_OR_ADDRESS.test(url.hostname)) return undefined;
    // On a page of the same scheme, `https:a` and `https:/a` are relative paths.
    const dependsOnPage = !address.startsWith("://", scheme.length);
    const href = dependsOnPage ? url.href.replace(DISPUTED, toEscape) : address;
    return { host: url.host, path: url.pathname, suffix: url.search + url.hash, href };
  } catch {
    // Not a URL. `URL.parse` would say so without throwing, but needs Safari 18.
    return undefined;
  }
}

function toEscape(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

/** Whether a host has Punycode that decodes to another host's name. Some parsers let that through. */
function hasFalsePunycode(host: string): boolean {
  if (!host.includes("xn--")) return false;
  const [name = ""] = host.split(":");
  try {
    return new URL(`https://${toUnicode(name)}`).host !== name;
  } catch {
    return true;
  }
}

/** Other schemes are split as typed: Firefox finds no host in `vscode://` or `file://`. */
function split(address: string): Parsed | undefined {
  const href = address.replace(FILE_WITHOUT_HOST, "file:///");
  const [, host = "", path = "", suffix = ""] = HOST_AND_REST.exec(href) ?? [];
  if (host.length >= MAX_HOST_LENGTH || !APP_HOST.test(host)) return undefined;
  return { host: toEscapes(host), path, suffix, href };
}

export function toEscapes(host: string): string {
  return host.replace(NOT_ASCII, encodeURI);
}
