import { lengthOf, textOf } from "../shorten/characters.js";
import { isOutsideEscape, outlineOf } from "../shorten/smart/outline.js";
import type { Budget } from "../types.js";
import { cutAround } from "./cutAround.js";
import type { Page } from "./pages.js";

/** A difference needs about this many characters, its ellipsis included, to be read. */
const ROOM_PER_MARK = 7;
/** How many windows to try over one mark, each starting a character earlier. */
const MAX_LEAD = 5;

/** A text that shows the page's latest mark, and as many earlier ones as fit. */
export function showMarks(
  { text, host, characters, marks }: Page,
  { limit, ellipsis }: Budget,
): string {
  const room = limit - lengthOf(host);
  const most = Math.max(1, Math.floor(room / ROOM_PER_MARK));
  for (let count = Math.min(marks.length, most); count > 0; count--) {
    const ascending = marks.slice(0, count).sort((a, b) => a - b);
    const rest = cutAround(characters, ascending, { limit: room, ellipsis });
    if (rest !== undefined) return host + rest;
  }
  return text;
}

/** Bare windows over each mark. With so little room, the text wins over a second ellipsis. */
export function* lastResorts(
  { host, characters, marks }: Page,
  { limit, ellipsis }: Budget,
): Generator<string> {
  const width = limit - lengthOf(host) - 1 - lengthOf(ellipsis);
  const outline = outlineOf(characters);
  for (const mark of [...marks].reverse()) {
    for (let lead = 0; lead < Math.min(width, MAX_LEAD); lead++) {
      let start = Math.min(mark - lead, characters.length - width);
      let end = Math.max(start, 1) + width;
      if (!isOutsideEscape(outline, start) || !isOutsideEscape(outline, end)) continue;
      if (start > 1) {
        while (characters[start] === ".") start++;
        yield host + characters[0] + ellipsis + textOf(characters, start, end);
      } else {
        while (characters[end - 1] === ".") end--;
        yield host + textOf(characters, 0, end) + ellipsis;
      }
    }
  }
}
