import { lengthOf, textOf } from "../base/characters.js";
import type { Span } from "../base/types.js";
import type { Row } from "./split.js";

/** Takes each span in turn if it still fits, and marks what is left out. */
export function take(row: Row, order: Span[], limit: number, ellipsis: string): string {
  const { length } = row.outline;
  const gap = lengthOf(ellipsis);
  let kept = including([{ start: 0, end: row.lead }], { start: length, end: length }, gap);
  for (const span of order) {
    if (span.end - span.start > limit) continue;
    const more = including(kept, span, gap);
    if (widthOf(more, gap) <= limit) kept = more;
  }
  return kept.map((span) => withoutOuterDots(row, span)).join(ellipsis);
}

/** Whether a span would fit if nothing else were taken. */
export function fitsAlone(row: Row, { start, end }: Span, limit: number, gap: number): boolean {
  const gaps = Math.min(gap, start - row.lead) + Math.min(gap, row.outline.length - end);
  return row.lead + gaps + end - start <= limit;
}

/** Whether `take` would have room for all these spans. */
export function fitTogether(row: Row, spans: Span[], limit: number, gap: number): boolean {
  const { length } = row.outline;
  const kept = [{ start: length, end: length }, ...spans].reduce(
    (kept, span) => including(kept, span, gap),
    [{ start: 0, end: row.lead }],
  );
  return widthOf(kept, gap) <= limit;
}

/** Adds a span to sorted ones. A gap no longer than its ellipsis is closed. */
function including(spans: Span[], { start, end }: Span, gap: number): Span[] {
  const joined = { start, end };
  const result: Span[] = [];
  for (const span of spans) {
    if (span.end + gap < start) result.push(span);
    else if (span.start - gap <= end) {
      joined.start = Math.min(joined.start, span.start);
      joined.end = Math.max(joined.end, span.end);
    }
  }
  result.push(joined);
  for (const span of spans) if (span.start - gap > end) result.push(span);
  return result;
}

function widthOf(spans: Span[], gap: number): number {
  return spans.reduce((sum, { start, end }) => sum + gap + end - start, -gap);
}

/** An ellipsis never touches a dot. */
function withoutOuterDots({ characters }: Row, { start, end }: Span): string {
  if (start > 0) while (start < end && characters[start] === ".") start++;
  if (end < characters.length) while (start < end && characters[end - 1] === ".") end--;
  return textOf(characters, start, end);
}
