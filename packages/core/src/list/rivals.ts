// Finds the other pages that a text could stand for: `/...get...` fits `/getYear` and `/getDay`.
// To read them all would take quadratic time. So it reads a page's neighbours in sorted order, and
// then its neighbours among the pages that have the text's rarest word.
import type { Page } from "./pages.js";

/** How many neighbours are read on either side, among all pages and among those with a word. */
const NEIGHBOURS = 8;
const NEIGHBOURS_WITH_WORD = 32;
/** Camel case splits too, as a cut may fall there. */
const WORD = /[A-Z]?[a-z]+|[A-Z]+|\d+|[^ -~]/g;

export type FindRivals = (page: Page, text: string) => Page[];

export function createRivalFinder(pages: Page[], ellipsis: string): FindRivals {
  let byWord: Map<string, Page[]> | undefined;

  function withRarestWord(page: Page, text: string): Page[] {
    byWord ??= indexByWord(pages);
    let rarest = pages;
    for (const word of text.match(WORD) ?? []) {
      const sharers = byWord.get(word) ?? pages;
      // A piece of one of this page's words may be a whole word of other pages.
      if (sharers.length < rarest.length && sharers[indexIn(sharers, page)] === page)
        rarest = sharers;
    }
    return rarest;
  }

  return (page, text) => {
    const rest = text.slice(page.host.length);
    const pieces = ellipsis ? rest.split(ellipsis) : [rest];
    const isRival = (other: Page) =>
      (isCutOf(pieces, other.whole) || other.text === text) && other.whole !== page.whole;
    if (pages.length <= 2 * NEIGHBOURS_WITH_WORD) return pages.filter(isRival);

    const near = neighboursIn(pages, page, NEIGHBOURS).filter(isRival);
    if (pieces.length === 1 || near.length >= 2 * NEIGHBOURS) return near;
    const isFar = (other: Page) => Math.abs(other.position - page.position) > NEIGHBOURS;
    const sharers = neighboursIn(withRarestWord(page, rest), page, NEIGHBOURS_WITH_WORD);
    return near.concat(sharers.filter((other) => isFar(other) && isRival(other)));
  };
}

/** Whether a whole text is these pieces, with at least one character between each two. */
function isCutOf(pieces: string[], whole: string): boolean {
  const first = pieces[0]!;
  const last = pieces.at(-1)!;
  if (pieces.length === 1) return first === whole;
  if (!whole.endsWith(last) || !whole.startsWith(first)) return false;
  let end = first.length;
  for (let index = 1; index < pieces.length - 1; index++) {
    const piece = pieces[index]!;
    const start = whole.indexOf(piece, end + 1);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return end < whole.length - last.length;
}

function indexByWord(pages: Page[]): Map<string, Page[]> {
  const byWord = new Map<string, Page[]>();
  for (const page of pages) {
    for (const word of page.whole.match(WORD) ?? []) {
      const sharers = byWord.get(word);
      if (!sharers) byWord.set(word, [page]);
      else if (sharers.at(-1) !== page) sharers.push(page);
    }
  }
  return byWord;
}

function neighboursIn(pages: Page[], page: Page, reach: number): Page[] {
  const index = indexIn(pages, page);
  return pages.slice(Math.max(0, index - reach), index + reach + 1);
}

/** Where a page stands, or would stand, among sorted pages. */
function indexIn(pages: Page[], { position }: Page): number {
  let low = 0;
  for (let high = pages.length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (pages[middle]!.position < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
