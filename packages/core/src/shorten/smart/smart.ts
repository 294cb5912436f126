import { RELATIVE } from "../../read/schemes.js";
import { showSpaces } from "../../readable/escapes.js";
import type { Address, Budget, Halves } from "../../types.js";
import { type Characters, textOf } from "../characters.js";
import type { Strategy } from "../shorten.js";
import { balanced } from "../twoFold.js";
import { cutFront, withoutWww } from "./cutHost.js";
import { cutRest } from "./cutRest.js";
import { withoutNoise } from "./noise.js";

/** Shows the query and the fragment too, serves the host first, and then the page's name. */
export const smart: Strategy = { show, cut };

function show(address: Address): Halves {
  const suffix = address.suffix && withoutNoise(address.suffix);
  const { host, rest } =
    suffix || !address.host
      ? { host: address.scheme + address.host, rest: address.path + suffix }
      : balanced.show(address);
  return { host, rest: address.isUrl && !address.isPlain ? showSpaces(rest) : rest };
}

function cut(whole: Halves<Characters>, budget: Budget): Halves {
  // With neither host nor path, as in `urn:` or prose, the start matters as much as the end.
  if (whole.host.length === 0 && !RELATIVE.test(textOf(whole.rest))) {
    return balanced.cut(whole, budget);
  }
  const { limit, ellipsis } = budget;
  const host = withoutWww(whole.host);
  if (host.length > limit) return { host: cutFront(host, budget), rest: "" };

  const rest = cutRest(whole.rest, { limit: limit - host.length, ellipsis });
  const touchesDot = rest === ellipsis && host.at(-1) === ".";
  return { host: textOf(host), rest: touchesDot ? "" : rest };
}
