import type { Halves, UrlStrategy } from "../types.js";
import type { Characters } from "./characters.js";
import { cutMiddle } from "./truncateMiddle.js";

/** A half cut to fewer characters than this says little. */
const FLOOR = 8;

/** Shares the limit between host and path, and cuts each in its middle. */
export function twoFold(
  host: Characters,
  path: Characters,
  limit: number,
  ellipsis: string,
  strategy: UrlStrategy,
): Halves {
  const H = host.length;
  const P = path.length;
  // Balanced: the host may take 40% of the limit, and whatever the path does not need.
  let hostShare = Math.min(H, limit, Math.max(FLOOR, Math.floor(0.4 * limit), limit - P));
  let pathShare = limit - hostShare;

  if (strategy === "proportional" && H && P) {
    hostShare = Math.max(FLOOR, Math.round(((limit - 1) * H) / (H + P)));
    pathShare = Math.max(FLOOR, limit - 1 - hostShare);
    // Where the floors overshoot the limit, the host gives way down to its floor, then the path.
    pathShare = Math.min(P, pathShare, limit - Math.min(H, limit, FLOOR));
    hostShare = Math.min(hostShare, limit - pathShare);
  }
  return { host: cutMiddle(host, hostShare, ellipsis), rest: cutMiddle(path, pathShare, ellipsis) };
}
