import type { Characters } from "../base/characters.js";
import type { Address, Halves } from "../base/types.js";
import { lastPart } from "../words/shapes.js";
import type { Strategy } from "./strategy.js";
import { cutMiddle } from "./truncateMiddle.js";

/** A half cut to fewer characters than this says little. */
const FLOOR = 8;
/** What a long host may take from a long path: at the default limit, a host of 22 stays whole. */
const HOST_FRACTION = 0.4;

/** The host takes its fraction of the limit, and whatever the path does not need. */
export const balanced: Strategy = {
  show: hostAndPath,
  cut: cutBalanced,
  nameIn: lastPart,
};

/** Each half takes a share by its length. */
export const proportional: Strategy = {
  show: hostAndPath,
  cut: cutProportional,
  nameIn: lastPart,
};

function hostAndPath({ scheme, host, path, suffix }: Address): Halves {
  if (!host) return { host, rest: path + suffix };
  return { host: scheme + host, rest: withoutTrailingSlash(path) };
}

export function withoutTrailingSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : path;
}

export function cutBalanced(
  { host, rest }: Halves<Characters>,
  limit: number,
  ellipsis: string,
): Halves {
  const offer = Math.max(FLOOR, Math.floor(HOST_FRACTION * limit), limit - rest.length);
  const hostShare = Math.min(offer, host.length, limit);
  return {
    host: cutMiddle(host, hostShare, ellipsis),
    rest: cutMiddle(rest, limit - hostShare, ellipsis),
  };
}

function cutProportional(whole: Halves<Characters>, limit: number, ellipsis: string): Halves {
  const { host, rest } = whole;
  if (host.length === 0 || rest.length === 0) return cutBalanced(whole, limit, ellipsis);

  const shared = limit - 1;
  const hostOffer = Math.max(
    FLOOR,
    Math.round((shared * host.length) / (host.length + rest.length)),
  );
  const pathOffer = Math.max(FLOOR, shared - hostOffer);
  // Where the floors overshoot the limit, the host gives way down to its floor, then the path.
  const pathShare = Math.min(pathOffer, rest.length, limit - Math.min(FLOOR, host.length, limit));
  const hostShare = Math.min(hostOffer, limit - pathShare);
  return { host: cutMiddle(host, hostShare, ellipsis), rest: cutMiddle(rest, pathShare, ellipsis) };
}
