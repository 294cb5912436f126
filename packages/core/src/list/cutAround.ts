import { type Characters, lengthOf } from "../shorten/characters.js";
import { joinSpans } from "../shorten/smart/cut.js";
import {
  type Edge,
  endsWord,
  firstEdge,
  followsSlash,
  isOutsideEscape,
  joins,
  lastEdge,
  outlineOf,
  type Span,
  startsPart,
  startsWord,
} from "../shorten/smart/outline.js";
import type { Budget } from "../types.js";

const isOutsideWord: Edge = (outline, index) => !joins(outline, index);

/**
 * Cuts `rest` so that the characters at `marks` (ascending) show, with as much context as fits.
 * Returns `undefined` if the marks alone do not fit.
 */
export function cutAround(
  rest: Characters,
  marks: number[],
  { limit, ellipsis }: Budget,
): string | undefined {
  const outline = outlineOf(rest);
  const gap = lengthOf(ellipsis);
  const head = { start: 0, end: 1 };
  const marked = marks.map((mark) => ({
    start: lastEdge(outline, 0, mark, isOutsideEscape)!,
    end: firstEdge(outline, mark + 1, outline.length, isOutsideEscape)!,
  }));
  const tail = { start: rest.length, end: rest.length };
  const spans = [head, ...marked, tail];
  if (lengthWithGaps(spans, gap) > limit) return undefined;

  /** Moves a side outwards to the next edge, if that fits. */
  const tryGrow = (span: Span, side: keyof Span, edge: Edge): boolean => {
    const from = span[side];
    span[side] =
      side === "end"
        ? (firstEdge(outline, from + 1, outline.length, edge) ?? outline.length)
        : (lastEdge(outline, 0, from - 1, edge) ?? 0);
    if (span[side] !== from && lengthWithGaps(spans, gap) <= limit) return true;
    span[side] = from;
    return false;
  };

  // The word that differs comes first, whole if it fits and else as much of it as does.
  for (const side of ["start", "end"] as const) {
    for (const span of marked) if (joins(outline, span[side])) tryGrow(span, side, isOutsideWord);
  }
  for (const span of marked) {
    while (joins(outline, span.end) && tryGrow(span, "end", isOutsideEscape));
    while (joins(outline, span.start) && tryGrow(span, "start", isOutsideEscape));
  }
  // Then its segment, the page's name, the start, and whatever else is near.
  for (const span of marked) {
    while (!startsPart(outline, span.end) && tryGrow(span, "end", endsWord));
    while (!startsPart(outline, span.start - 1) && tryGrow(span, "start", startsWord));
    tryGrow(span, "start", startsPart);
  }
  tryGrow(tail, "start", startsPart);
  while (tryGrow(head, "end", followsSlash));
  while (tryGrow(marked.at(-1)!, "end", endsWord));
  while (tryGrow(marked[0]!, "start", startsWord));

  return joinSpans(rest, merge(spans, gap), ellipsis);
}

/** Joins spans that overlap, or whose gap is no longer than the ellipsis that would mark it. */
function merge(spans: Span[], gap: number): Span[] {
  const merged: Span[] = [];
  for (let { start, end } of spans) {
    while (merged.length > 0 && start - merged.at(-1)!.end <= gap) {
      const previous = merged.pop()!;
      start = Math.min(start, previous.start);
      end = Math.max(end, previous.end);
    }
    merged.push({ start, end });
  }
  return merged;
}

function lengthWithGaps(spans: Span[], gap: number): number {
  return merge(spans, gap).reduce((sum, { start, end }) => sum + gap + end - start, -gap);
}
