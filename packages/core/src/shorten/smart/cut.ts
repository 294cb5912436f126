import type { Budget } from "../../types.js";
import { type Characters, lengthOf, textOf } from "../characters.js";
import { type Edge, firstEdge, lastEdge, outlineOf, type Span } from "./outline.js";

/**
 * What stays of a text: its head and one window, with an ellipsis for each gap. It starts as the
 * first character alone, and no move takes it past the limit.
 */
export class Cut {
  readonly outline: string;
  /** The length of an ellipsis. */
  readonly gap: number;
  head = 1;
  start: number;
  end: number;

  constructor(
    private readonly characters: Characters,
    private readonly budget: Budget,
  ) {
    this.outline = outlineOf(characters);
    this.gap = lengthOf(budget.ellipsis);
    this.start = this.end = characters.length;
  }

  /** How many more characters fit, with this window or another. */
  spare(start: number = this.start, end: number = this.end): number {
    const gaps =
      Math.min(this.gap, start - this.head) + Math.min(this.gap, this.outline.length - end);
    return this.budget.limit - this.head - (end - start) - gaps;
  }

  tryWindow({ start, end }: Span): boolean {
    start = Math.max(start, this.head);
    if (this.spare(start, end) < 0) return false;
    this.start = start;
    this.end = end;
    return true;
  }

  /** The longest window that ends at `end` and starts at an edge. It may be empty. */
  windowBefore(end: number, edge: Edge): Span {
    const furthest = Math.max(this.head, end - this.spare(end, end));
    return { start: firstEdge(this.outline, furthest, end, edge) ?? end, end };
  }

  /** The longest window that starts at `start` and ends at an edge. It may be empty. */
  windowAfter(start: number, edge: Edge): Span {
    const furthest = start + this.spare(start, start);
    return { start, end: lastEdge(this.outline, start, furthest, edge) ?? start };
  }

  growHead(edge: Edge): void {
    const furthest = Math.min(this.start, this.head + this.spare());
    this.head = lastEdge(this.outline, this.head, furthest, edge) ?? this.head;
  }

  /** Moves the window's start back to the furthest edge that fits, but not before `floor`. */
  growBack(edge: Edge, floor = 0): void {
    const furthest = Math.max(floor, this.head, this.start - this.spare());
    this.start = firstEdge(this.outline, furthest, this.start, edge) ?? this.start;
  }

  growEnd(edge: Edge): void {
    const furthest = Math.min(this.outline.length, this.end + this.spare());
    this.end = lastEdge(this.outline, this.end, furthest, edge) ?? this.end;
  }

  toString(): string {
    const { characters, head, start, end } = this;
    return joinSpans(
      characters,
      [
        { start: 0, end: head },
        { start, end },
      ],
      this.budget.ellipsis,
    );
  }
}

/**
 * The spans' text, with an ellipsis for each gap. A gap no longer than its ellipsis is shown
 * instead, and no dot stays beside an ellipsis.
 */
export function joinSpans(characters: Characters, spans: Span[], ellipsis: string): string {
  const gap = lengthOf(ellipsis);
  let text = "";
  let from = 0;
  let to = 0;
  for (const { start, end } of [...spans, { start: characters.length, end: characters.length }]) {
    if (start - to > gap) {
      while (to > from && characters[to - 1] === ".") to--;
      if (to > from || !text) text += textOf(characters, from, to) + ellipsis;
      for (from = start; from < end && characters[from] === ".";) from++;
    }
    to = Math.max(to, end);
  }
  return text + textOf(characters, from, to);
}
