import { type Characters, lengthOf, textOf } from "../shorten/characters.js";
import { BREAKS, SEGMENT_BREAKS } from "../shorten/cutRest.js";

/** Characters to show: `start` up to, but not including, `end`. */
interface Span {
  start: number;
  end: number;
}

/**
 * Cuts `rest` so that the characters at `marks` (ascending) show, with as much context as fits.
 * Returns `undefined` if the marks alone do not fit.
 */
export function cutAround(
  rest: Characters,
  marks: number[],
  limit: number,
  ellipsis: string,
): string | undefined {
  const gap = lengthOf(ellipsis);
  const head = { start: 0, end: 1 };
  const marked = marks.map((mark) => ({ start: mark, end: mark + 1 }));
  const tail = { start: rest.length, end: rest.length };
  const spans = [head, ...marked, tail];
  if (lengthWithGaps(spans, gap) > limit) return undefined;

  const tryMove = (span: Span, side: keyof Span, to: number): boolean => {
    const from = span[side];
    if (to === from || to < 0 || to > rest.length) return false;
    span[side] = to;
    if (lengthWithGaps(spans, gap) <= limit) return true;
    span[side] = from;
    return false;
  };
  /** Moves a side outwards to the next break, which it takes in. */
  const tryGrow = (span: Span, side: keyof Span, breaks: typeof BREAKS): boolean => {
    const step = side === "end" ? 1 : -1;
    const edge = side === "end" ? span.end - 1 : span.start;
    let to = edge + step;
    while (rest[to + step] && !breaks.has(rest[to]) && Math.abs(to - edge) <= limit) to += step;
    return tryMove(span, side, side === "end" ? to + 1 : to);
  };

  // The word that differs comes first, then its segment, then the page's name and the start.
  for (const span of marked) tryMove(span, "start", wordStart(rest, span.start, limit));
  for (const span of marked) tryMove(span, "end", wordEnd(rest, span.end, limit));
  for (const span of marked) {
    while (!endsWord(rest, span.end) && tryMove(span, "end", span.end + 1));
    while (!endsWord(rest, span.start - 1) && tryMove(span, "start", span.start - 1));
  }
  for (const span of marked) {
    while (!SEGMENT_BREAKS.has(rest[span.end - 1]) && tryGrow(span, "end", BREAKS));
    while (!SEGMENT_BREAKS.has(rest[span.start]) && tryGrow(span, "start", BREAKS));
  }
  tryGrow(tail, "start", SEGMENT_BREAKS);
  while (tryGrow(head, "end", SEGMENT_BREAKS));
  while (tryGrow(marked.at(-1)!, "end", BREAKS));
  while (tryGrow(marked[0]!, "start", BREAKS));

  return joinSpans(rest, merge(spans, gap), ellipsis);
}

function endsWord(rest: Characters, index: number): boolean {
  return BREAKS.has(rest[index] ?? "/");
}

function wordStart(rest: Characters, index: number, reach: number): number {
  while (reach-- > 0 && !endsWord(rest, index - 1)) index--;
  return index;
}

function wordEnd(rest: Characters, index: number, reach: number): number {
  while (reach-- > 0 && !endsWord(rest, index)) index++;
  return index;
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

function joinSpans(rest: Characters, spans: Span[], ellipsis: string): string {
  return spans
    .map(({ start, end }, i) => {
      while (i > 0 && rest[start] === ".") start++;
      while (i < spans.length - 1 && rest[end - 1] === ".") end--;
      return textOf(rest, start, end);
    })
    .filter((piece, i) => piece || i === 0 || i === spans.length - 1)
    .join(ellipsis);
}
