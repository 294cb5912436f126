import type { Halves } from "../base/types.js";
import { schemeIn, withoutWww } from "../shorten/cutHost.js";

/** The badge knows these ellipses in a list's text, even if it is not given the `ellipsis` option. */
const USUAL_ELLIPSIS = /\.\.\.|…/;
const REST_START = /[/?#]|$/;

/** The host that a text starts with, or nothing if the text is no cut of this URL. */
export function hostIn(text: string, whole: Halves, ellipsis: string): string {
  const mark = USUAL_ELLIPSIS.exec(text)?.[0] ?? ellipsis;
  const splitAtMarks = (part: string) => (mark ? part.split(mark) : [part]);

  const scheme = schemeIn(text);
  let end = scheme.length + text.slice(scheme.length).search(REST_START);
  // An ellipsis right after the host stands for all the rest.
  if (end === text.length && text.endsWith(mark)) end -= mark.length;

  const host = text.slice(0, end);
  const isCut =
    isCutOf(splitAtMarks(host), whole.host) &&
    occurInOrder(splitAtMarks(text.slice(end)), whole.rest);
  return isCut ? host : "";
}

/** Whether the pieces could be this host: whole, less its `www.`, or cut anywhere but at its end. */
function isCutOf(pieces: string[], host: string): boolean {
  const first = pieces[0]!;
  const last = pieces.at(-1)!;
  if (pieces.length === 1) return first === host || first === withoutWww(host);
  return last !== "" && host.startsWith(first) && host.endsWith(last) && occurInOrder(pieces, host);
}

function occurInOrder(pieces: string[], text: string): boolean {
  let from = 0;
  return pieces.every((piece) => {
    const index = text.indexOf(piece, from);
    from = index + piece.length;
    return index >= 0;
  });
}
