import { type Characters, lengthOf, textOf } from "./characters.js";

export const SEGMENT_BREAKS = /* @__PURE__ */ new Set<string | undefined>("/?#&");
export const BREAKS = /* @__PURE__ */ new Set<string | undefined>("/?#&-_+=");

/** Cuts what follows the host as a person would: the end stays, and cuts fall between words. */
export function cutRest(rest: Characters, limit: number, ellipsis: string): string {
  if (rest.length <= limit) return textOf(rest, 0);
  const room = limit - lengthOf(ellipsis);
  if (room < 0) return "";

  // The last segment usually names the page, so the start gets only what it leaves, up to half.
  let end = rest.length;
  const last = Math.max(rest.lastIndexOf("/"), rest.lastIndexOf("#"));
  let head = Math.min(room >> 1, room - (end - last));
  if (head < 1) {
    // It does not fit. Split a wide budget evenly; spend a tight one, or a fragment's, on the end.
    head = room > 19 && rest[last] !== "#" ? room >> 1 : Math.min(room, 1);
    if (end > limit + 5 && textOf(rest, -5) === ".html") end -= 5;
  }
  for (let cut = head; cut >= head - room / 3; cut--) {
    if (isBreakAt(rest, cut)) {
      head = cut;
      break;
    }
  }

  let tail = end - (room - head);
  // The last letters of a parent segment say little, but its digits may be a version or a date.
  for (
    let cut = tail;
    cut <= tail + room / (cut <= last && rest[cut - 1]! >= "a" ? 7 : 20);
    cut++
  ) {
    if (isBreakAt(rest, cut)) {
      tail = cut;
      break;
    }
  }

  while (rest[head - 1] === ".") head--;
  while (rest[tail] === ".") tail++;
  return textOf(rest, 0, head) + ellipsis + textOf(rest, tail, end);
}

/** Whether a cut here falls before a segment or after a word. */
function isBreakAt(rest: Characters, cut: number): boolean {
  return SEGMENT_BREAKS.has(rest[cut]) || BREAKS.has(rest[cut - 1]);
}
