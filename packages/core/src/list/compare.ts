// Compares one page's row with other pages.
import { textOf, toCharacters } from "../base/characters.js";
import type { Span } from "../base/types.js";
import { type Row, textAt } from "../words/split.js";
import type { Page } from "./pages.js";

/** How many characters the row shares with all of these pages, from its start. */
export function commonStart({ characters }: Row, others: Page[]): number {
  let length = characters.length;
  for (const { whole } of others) {
    const other = toCharacters(whole);
    let index = 0;
    while (index < length && characters[index] === other[index]) index++;
    length = index;
  }
  return length;
}

/** Those that have the span's text too. At the row's start or end, they must have it there. */
export function sharersOf(row: Row, span: Span, others: Page[]): Page[] {
  const isAtStart = span.start <= row.lead;
  const text = isAtStart ? textOf(row.characters, 0, span.end) : textAt(row, span);
  if (span.end === row.outline.length) return others.filter(({ whole }) => whole.endsWith(text));
  return others.filter(({ whole }) => (isAtStart ? whole.startsWith(text) : whole.includes(text)));
}
