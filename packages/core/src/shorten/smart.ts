import { type Characters, lengthOf, textOf, toCharacters } from "../base/characters.js";
import type { Address, Halves } from "../base/types.js";
import { schemeOf } from "../read/schemes.js";
import { showSpaces } from "../readable/escapes.js";
import { findName } from "../words/name.js";
import { rank } from "../words/rank.js";
import { shrink } from "../words/shrink.js";
import { isPathOrQuery, split } from "../words/split.js";
import { fitsAlone, take } from "../words/take.js";
import { cutFront, withoutWww } from "./cutHost.js";
import { withoutNoise } from "./noise.js";
import type { Strategy } from "./strategy.js";
import { cutMiddle } from "./truncateMiddle.js";
import { withoutTrailingSlash } from "./twoFold.js";

/** The words of a longer text would take too much memory. Only a huge limit lets one get this far. */
const LONGEST_RANKED = 100_000;

/** Shows the query and the fragment too, serves the host first, and then the page's name. */
export const smart: Strategy = { show, cut, showsQuery: true, keepsSite: true, nameIn: findName };

/** For lists. It cuts as `smart` does, but keeps `http://`, `www.`, a trailing slash and trackers. */
export const exact: Strategy = {
  show: showAll,
  cut: cutAsItIs,
  showsQuery: true,
  keepsSite: true,
  nameIn: findName,
};

function show(address: Address): Halves {
  const suffix = address.suffix && withoutNoise(address.suffix);
  const rest = address.host && !suffix ? withoutTrailingSlash(address.path) : address.path + suffix;
  return { host: address.scheme + address.host, rest: withSpaces(rest, address) };
}

function showAll(address: Address): Halves {
  const scheme = schemeOf(address.title) === "http" && address.host ? "http://" : address.scheme;
  const rest = address.path + address.suffix;
  // A host alone is the same address with its slash as without.
  return {
    host: scheme + address.host,
    rest: address.host && rest === "/" ? "" : withSpaces(rest, address),
  };
}

function withSpaces(rest: string, { isUrl, isPlain }: Address): string {
  return isUrl && !isPlain ? showSpaces(rest) : rest;
}

function cut({ host, rest }: Halves<Characters>, limit: number, ellipsis: string): Halves {
  return cutAsItIs({ host: toCharacters(withoutWww(textOf(host))), rest }, limit, ellipsis);
}

function cutAsItIs({ host, rest }: Halves<Characters>, limit: number, ellipsis: string): Halves {
  if (host.length === 0) {
    // In prose or a `urn:`, the start matters as much as the end.
    const byName = isPathOrQuery(textOf(rest)) && cutRest(rest, limit, ellipsis);
    return { host: "", rest: byName || cutMiddle(rest, limit, ellipsis) };
  }
  if (host.length > limit) return { host: cutFront(host, limit, ellipsis), rest: "" };

  const room = limit - host.length;
  const mark = lengthOf(ellipsis) <= room && host.at(-1) !== "." ? ellipsis : "";
  return { host: textOf(host), rest: cutRest(rest, room, ellipsis) ?? mark };
}

/**
 * Cuts what follows the host. Gives nothing if no character would fit beside the row's lead and an
 * ellipsis.
 */
function cutRest(rest: Characters, limit: number, ellipsis: string): string | undefined {
  if (rest.length <= limit) return textOf(rest);
  if (rest.length > LONGEST_RANKED) return cutMiddle(rest, limit, ellipsis);
  const row = split(rest);
  const gap = lengthOf(ellipsis);
  if (row.lead + gap >= limit) return undefined;

  const name = shrink(row, findName(row), (span) => fitsAlone(row, span, limit, gap));
  return take(row, rank(row, name), limit, ellipsis);
}
