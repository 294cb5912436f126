import type { Budget } from "../../types.js";
import { type Characters, textOf } from "../characters.js";
import { Cut } from "./cut.js";
import { findName, type Name, SHORT_ID, SLUG_WORDS, startOfPart } from "./name.js";
import {
  endsWord,
  followsSlash,
  isLetterAt,
  joins,
  lastEdge,
  startsPart,
  startsWord,
  startsWordOrIsInId,
} from "./outline.js";

/** So much of a longer id's end tells it from others. */
const ID_END = 6;
/** Less of a word than this says nothing. */
const SHORTEST_PIECE = 3;
/** What tells a reader something: a longer word, a number, or two characters of another script. */
const TELLING = /[a-z]{4,}|\d+|[^ -~]{2}/gi;

/** Cuts what follows the host as a person would: between words, and keeping the page's name. */
export function cutRest(rest: Characters, budget: Budget): string {
  if (rest.length <= budget.limit) return textOf(rest);
  const cut = new Cut(rest, budget);
  if (cut.spare() < 1) return cut.gap <= budget.limit ? budget.ellipsis : "";

  const name = findName(cut.outline);
  if (name.words === 0) keepStartAndId(cut);
  else if (cut.tryWindow(name)) addContext(cut, name);
  else keepEndOfName(cut, name);
  return cut.toString();
}

/** With no name, the words at the start say what kind of page it is, and the id which one. */
function keepStartAndId(cut: Cut): void {
  const end = cut.outline.length;
  const start = startOfPart(cut.outline, end);
  if (end - start <= SHORT_ID) cut.tryWindow({ start, end });
  const edge = cut.start < end ? startsWordOrIsInId : isLetterAt;
  cut.growBack(edge, lastEdge(cut.outline, 1, end - ID_END, edge));
  cut.growHead(endsWord);
  cut.growBack(startsWordOrIsInId);
}

/** Spends what the name leaves, on the most useful first. */
function addContext(cut: Cut, name: Name): void {
  const isSlug = name.words >= SLUG_WORDS;
  cut.tryWindow({ start: name.start, end: cut.outline.length });
  // Closing a gap saves its ellipsis, so it may fit where half of it would not.
  cut.tryWindow({ start: 0, end: cut.end });
  cut.growBack(startsPart, name.start - 1);
  // A short name, such as `index` or `edit`, needs its parent.
  if (!isSlug) cut.growBack(startsPart, startOfPart(cut.outline, cut.start - 1) - 1);
  cut.growHead(followsSlash);
  cut.growBack(isSlug ? startsPart : startsWordOrIsInId);
  cut.growEnd(startsPart);
}

/** Of a name that does not fit, keeps its last words or its first, whichever tell more. */
function keepEndOfName(cut: Cut, name: Name): void {
  const { outline } = cut;
  const windows = [
    cut.windowBefore(outline.length, startsWord),
    cut.windowAfter(name.start, endsWord),
    cut.windowBefore(name.end, startsWord),
  ];
  const worth = windows.map(({ start, end }) => {
    const shown = outline.slice(start, Math.min(end, name.stemEnd));
    return shown ? (shown.match(TELLING)?.length ?? 0) : -1;
  });
  const best = Math.max(...worth);
  if (best >= 0) cut.tryWindow(windows[worth.indexOf(best)]!);
  else breakWord(cut, name);
  cut.growHead(endsWord);
  cut.growHead(followsSlash);
}

/** Not one word of the name fits. A piece of one says more than an extension or a referrer. */
function breakWord(cut: Cut, name: Name): void {
  const last = cut.windowBefore(cut.outline.length, joins);
  const first = cut.windowAfter(name.start, joins);
  if (last.start < name.stemEnd) cut.tryWindow(last);
  else if (first.end - first.start >= SHORTEST_PIECE) cut.tryWindow(first);
}
