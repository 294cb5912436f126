// The last resort, for pages that still share a text. An excerpt is as many characters in a row as
// fit, wherever they start. With so little room, the text wins over a second ellipsis.
import { lengthOf, textOf, toCharacters } from "../base/characters.js";
import type { Span } from "../base/types.js";
import type { Settings } from "../shorten/settings.js";
import { type Row, split, textAt } from "../words/split.js";
import { mayCutOut } from "./candidates.js";
import { commonStart, sharersOf } from "./compare.js";
import { groupBy } from "./groupBy.js";
import type { Page } from "./pages.js";

/** How many pages with the same text an excerpt is compared with, on either side. */
const REACH = 4;
/** How far past the first difference an excerpt may start, which keeps a huge URL quick. */
const MAX_OFFSET = 100;
/** Punctuation alone tells a reader nothing. */
const LETTER_OR_DIGIT = /[a-z\d]|[^ -~]/i;
/** `=spring&ut` is a scrap of two parameters. Their whole values say more, even if rows look alike. */
const QUERY_SYNTAX = /[?&=]/;

export function showExcerpts(pages: Page[], settings: Settings): void {
  const byText = groupBy(pages, ({ text }) => text);
  for (const alike of [...byText.values()].filter(({ length }) => length > 1)) {
    alike.forEach((page, index) => {
      const near = alike.slice(Math.max(0, index - REACH), index + REACH + 1);
      const others = near.filter(({ whole }) => whole !== page.whole);
      const text = !page.isFixed && freeExcerpt(page, others, byText, settings);
      if (text) byText.set((page.text = text), [page]);
    });
  }
}

/** A text that no page has yet, with an excerpt that as many of the others as possible lack. */
function freeExcerpt(
  { host, whole }: Page,
  others: Page[],
  byText: Map<string, Page[]>,
  { limit, ellipsis }: Settings,
): string | undefined {
  const row = split(toCharacters(whole));
  const width = limit - lengthOf(host) - row.lead - lengthOf(ellipsis);
  if (width < 1) return undefined;
  const excerpts = excerptsOf(row, commonStart(row, others), width)
    .map((span) => ({ span, sharers: sharersOf(row, span, others).length }))
    .filter(({ sharers }) => sharers < others.length)
    .sort((a, b) => a.sharers - b.sharers);

  const taken: { span: Span; owners: Page[] }[] = [];
  for (const { span } of excerpts) {
    // To shift a taken excerpt over what both pages share would be a counter in disguise.
    const isShift = taken.some(
      (other) => overlap(span, other.span) && sharersOf(row, span, other.owners).length > 0,
    );
    if (isShift || !isReadable(row, span)) continue;
    const text = host + withMark(row, span, ellipsis);
    const owners = byText.get(text);
    if (!owners) return text;
    if (owners.length === 1) taken.push({ span, owners });
  }
  return undefined;
}

/** Those that start at a word come first, and of each kind the last, as a page's name ends its URL. */
function excerptsOf(row: Row, firstDifference: number, width: number): Span[] {
  const { length } = row.outline;
  const first = Math.max(row.lead, firstDifference - Math.min(width, MAX_OFFSET));
  const last = Math.min(firstDifference + MAX_OFFSET, length - width);
  const starts = row.words.map(({ start }) => start).filter((at) => at >= first && at <= last);
  starts.reverse();
  for (let start = last; start >= first; start--) starts.push(start);

  return starts.map((start) => ({ start, end: start + width }));
}

function isReadable(row: Row, span: Span): boolean {
  const text = textAt(row, span);
  return LETTER_OR_DIGIT.test(text) && !QUERY_SYNTAX.test(text) && mayCutOut(row, span);
}

/** An ellipsis never touches a dot. */
function withMark(row: Row, span: Span, ellipsis: string): string {
  const opening = textOf(row.characters, 0, row.lead);
  const excerpt = textAt(row, span);
  return span.start > row.lead
    ? opening + ellipsis + excerpt.replace(/^\.+/, "")
    : opening + excerpt.replace(/\.+$/, "") + ellipsis;
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
