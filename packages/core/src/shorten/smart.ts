import { type Characters, lengthOf, textOf } from "../characters.js";
import { showSpaces } from "../readable/escapes.js";
import type { Address, Halves, Span, Strategy } from "../types.js";
import { findName, type Name } from "../words/name.js";
import { rank } from "../words/rank.js";
import { isPathOrQuery, type Row, split, textAt, VERSION, wordsIn } from "../words/split.js";
import { fitsAlone, take } from "../words/take.js";
import { cutFront, withoutWww } from "./cutHost.js";
import { withoutNoise, withoutSession } from "./noise.js";
import { cutMiddle } from "./truncateMiddle.js";
import { withoutTrailingSlash } from "./twoFold.js";

/** Less of a word than this says nothing. */
const SHORTEST_STUMP = 3;
/** Fewer words from a slug's start, such as `why-are-we`, say less than as many from its end. */
const TELLING_START = 4;

/** Shows the query and the fragment too, serves the host first, and then the page's name. */
export const smart: Strategy = { show, cut };

function show(address: Address): Halves {
  const suffix = address.suffix && withoutNoise(address.suffix);
  const path = withoutSession(address.path);
  const rest = address.host && !suffix ? withoutTrailingSlash(path) : path + suffix;
  const host = address.scheme + address.host;
  return { host, rest: address.isUrl && !address.isPlain ? showSpaces(rest) : rest };
}

function cut(whole: Halves<Characters>, limit: number, ellipsis: string): Halves {
  if (whole.host.length === 0) {
    // In prose or a `urn:`, the start matters as much as the end.
    const byName = isPathOrQuery(textOf(whole.rest)) && cutRest(whole.rest, limit, ellipsis);
    return { host: "", rest: byName || cutMiddle(whole.rest, limit, ellipsis) };
  }
  const host = withoutWww(whole.host);
  if (host.length > limit) return { host: cutFront(host, limit, ellipsis), rest: "" };

  const room = limit - host.length;
  const mark = lengthOf(ellipsis) <= room && host.at(-1) !== "." ? ellipsis : "";
  return { host: textOf(host), rest: cutRest(whole.rest, room, ellipsis) ?? mark };
}

/** Gives nothing where not one character would fit between the opening and an ellipsis. */
function cutRest(rest: Characters, limit: number, ellipsis: string): string | undefined {
  if (rest.length <= limit) return textOf(rest);
  const row = split(rest);
  const gap = lengthOf(ellipsis);
  if (row.lead + gap >= limit) return undefined;

  const name = findName(row);
  return take(row, rank(row, fitting(row, name, limit, gap)), limit, ellipsis);
}

/** In little room, a name makes do with its last word that fits, or else with a stump. */
function fitting(row: Row, name: Name, limit: number, gap: number): Name {
  const fits = (span: Span) => fitsAlone(row, span, limit, gap);
  if (fits(name)) return name;
  const words = wordsIn(row, name);
  const opening = words[TELLING_START - 1];
  if (name.keepsStart && opening && fits({ start: name.start, end: opening.end })) return name;

  const last = words.at(-1);
  if (!last) return name;
  const word = words.findLast(
    (word) => fits(word) && (word === last || word.end - word.start >= SHORTEST_STUMP),
  );
  if (word) return { ...name, end: word === last ? name.end : word.end, keepsStart: false };
  // A piece of a version would pose as another version.
  if (VERSION.test(textAt(row, last))) return name;
  for (let start = last.start; start <= last.end - SHORTEST_STUMP; start++) {
    if (fits({ start, end: last.end })) return { ...name, start, end: last.end };
  }
  return name;
}
