import type { Address, Halves } from "../types.js";
import { type Characters, lengthOf, textOf } from "./characters.js";
import { cutRest } from "./cutRest.js";
import type { Budget, Strategy } from "./shorten.js";
import { withoutTracking } from "./tracking.js";
import { balanced } from "./twoFold.js";

/** Not before one label, nor before a suffix like `gov.uk`: there `www` is the site's name. */
const SPARE_WWW = /^www\.(?!\w{2,4}\.\w\w\.?(:|$))[^.]+\.[^:]/;
/** The share of its room that a cut host gives up, to start at a whole label. */
const LABEL_SLACK = 1 / 4;

/** Shows the query and the fragment too, serves the host first, and gives the rest what is left. */
export const smart: Strategy = { show, cut };

function show(address: Address): Halves {
  const suffix = address.suffix && withoutTracking(address.suffix);
  if (!suffix) return balanced.show(address);
  return { host: address.scheme + address.host, rest: address.path + suffix };
}

function cut(whole: Halves<Characters>, budget: Budget): Halves {
  const { limit, ellipsis } = budget;
  // With neither host nor path, as in `mailto:` or prose, the start matters as much as the end.
  if (whole.host.length === 0 && whole.rest[0] !== "/") return balanced.cut(whole, budget);

  const host = SPARE_WWW.test(textOf(whole.host)) ? whole.host.slice("www.".length) : whole.host;
  if (host.length > limit) return { host: cutFront(host, budget), rest: "" };

  const rest = cutRest(whole.rest, limit - host.length, ellipsis);
  const touchesDot = rest === ellipsis && host.at(-1) === ".";
  return { host: textOf(host), rest: touchesDot ? "" : rest };
}

/** The site's name is at the end of the host, so keeping the end needs no public suffix list. */
function cutFront(host: Characters, { limit, ellipsis }: Budget): string {
  const room = limit - lengthOf(ellipsis);
  if (room < 1) return textOf(host, host.length - limit);

  let start = host.length - room;
  const dot = host.indexOf(".", start - 1);
  if (dot >= 0 && dot < start + room * LABEL_SLACK) start = dot;
  while (host[start] === ".") start++;
  return ellipsis + textOf(host, start);
}
