import { type Characters, lengthOf, textOf } from "../base/characters.js";
import { isMisleadingCut } from "../words/misleadingCuts.js";
import { outlineOf } from "../words/split.js";

/** A `www.` that may be dropped. In `www.com` and `www.gov.uk` it is the site's name, and stays. */
const SPARE_WWW = /^www\.(?!\w{2,4}\.\w\w\.?(:|$))(?=[^.]+\.[^:])/;
const SCHEME_AND_SLASHES = /^[^:/]+:\/\//;
/** The share of its room that a cut host gives up, to start at a whole label. */
const LABEL_SLACK = 1 / 4;

export function withoutWww(host: string): string {
  return host.replace(SPARE_WWW, "");
}

/** Any scheme, such as `vscode://`, that a text starts with. */
export function schemeIn(text: string): string {
  return SCHEME_AND_SLASHES.exec(text)?.[0] ?? "";
}

/**
 * The site's name is at the end of the host, so keeping the end needs no public suffix list.
 * A scheme goes last of all, or an app's link would read as a web address.
 */
export function cutFront(
  host: Characters,
  limit: number,
  ellipsis: string,
  scheme: string = schemeIn(textOf(host)),
): string {
  const room = limit - scheme.length - lengthOf(ellipsis);
  if (room < 1 && scheme) return room < 0 ? scheme.slice(0, limit) : scheme + ellipsis;
  if (room < 1) return endOf(host, host.length - limit);

  const start = host.length - room;
  const dot = host.indexOf(".", start - 1);
  const isNear = dot >= 0 && dot < start + room * LABEL_SLACK;
  return scheme + ellipsis + endOf(host, isNear ? dot : start);
}

/** The host from an index on. It starts later if it would start with a dot, or read as another host. */
function endOf(host: Characters, start: number): string {
  const outline = outlineOf(host);
  while (host[start] === "." || isMisleadingCut(outline, start)) start++;
  return textOf(host, start);
}
