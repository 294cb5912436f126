import type { Halves } from "../types.js";
import { type Characters, lengthOf, textOf } from "./characters.js";
import { cutRest } from "./cutRest.js";

/** Not before one label, nor before a suffix like `gov.uk`: there `www` is the site's name. */
const SPARE_WWW = /^www\.(?!\w{2,4}\.\w\w\.?(:|$))[^.]+\.[^:]/;

/** Serves the host first, and gives the rest what is left. */
export function smart(host: Characters, rest: Characters, limit: number, ellipsis: string): Halves {
  if (SPARE_WWW.test(textOf(host, 0))) host = host.slice(4);
  if (host.length > limit) return { host: cutFront(host, limit, ellipsis), rest: "" };

  const shown = cutRest(rest, limit - host.length, ellipsis);
  const touchesDot = shown === ellipsis && host[host.length - 1] === ".";
  return { host: textOf(host, 0), rest: touchesDot ? "" : shown };
}

/** The site's name is at the end of the host, so keeping the end needs no public suffix list. */
function cutFront(host: Characters, limit: number, ellipsis: string): string {
  const room = limit - lengthOf(ellipsis);
  if (room < 1) return textOf(host, host.length - limit);

  let start = host.length - room;
  const dot = host.indexOf(".", start - 1);
  if (dot >= 0 && dot < start + room / 4) start = dot;
  while (host[start] === ".") start++;
  return ellipsis + textOf(host, start);
}
