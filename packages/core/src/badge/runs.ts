// Turns the order of `rank` into what a squeezed badge adds, step by step. A piece is a word with
// its separator, and a run is the pieces that are added one after another on one side.
//
//   /docs/guide/set-up.md?v=2     each side has an edge, which moves as it grows
//
//   before   `up.md` `set-` `/`   the name, from its end, which is the origin
//   before   `guide` `/`          its parent
//   start    `docs`               the path's start
//   after    `?v` `=2`            what follows the name
//
// A stump is a few characters of a word that may never fit whole: `agreement` as `ent` `eem` `agr`.
import { textOf, toCharacters } from "../base/characters.js";
import { extensionOf, stemOf } from "../words/extensions.js";
import { isMisleadingCutInWord } from "../words/misleadingCuts.js";
import { rank } from "../words/rank.js";
import type { Name } from "../words/shapes.js";
import { outlineOf, type Row, textAt, wordsIn } from "../words/split.js";
import { hasRightToLeft, inPhraseOrder } from "./direction.js";

/** Words with their separators, the most wanted first, that are all added on one side. */
export interface Run {
  /** `before` and `after` grow outwards from the name, and `start` grows towards it. */
  side: "start" | "before" | "after";
  /** Whether it is the name and what follows it, or what comes before the name. */
  isEnd: boolean;
  pieces: string[];
}

/** A label that ends within this many characters of a host's end is taken for the site's name. */
const SITE_LENGTH = 8;
/** A host's label that is longer than this may never fit whole, so it gets stumps. */
const LONG_WORD = 12;
/** Less of a word than this is noise. */
const SHORTEST_PIECE = 5;
/** A piece of only letters and digits has no separator, so it continues the word beside it. */
const SAME_WORD = /^[\d\p{Cased}]+$/u;
const STUMP = 3;
const HOST_WORD = /[^.@]+[.@]*/g;
const BEFORE_HYPHEN = /(?<!-)(?=-)/;

/** Every word of a row, in the order that `rank` gives. */
export function runsOfRest(row: Row, name: Name): Run[] {
  const runs: Run[] = [];
  const origin = name.keepsStart ? name.start : name.end;
  const edges = { start: row.lead, before: origin, after: origin };
  const grow = (side: Run["side"], to: number) => {
    const isBackwards = side === "before";
    const start = isBackwards ? to : edges[side];
    const end = isBackwards ? edges[side] : to;
    if (start >= end) return;
    edges[side] = to;
    const isEnd = start >= name.start - 1;
    const pieces = splitBetweenWords(row, start, end, isBackwards);
    const last = runs.at(-1);
    if (last?.side === side && last.isEnd === isEnd) last.pieces.push(...pieces);
    else runs.push({ side, isEnd, pieces });
  };

  // The start and the name grow towards each other, and stop where they meet.
  for (const { start, end, isStart } of rank(row, name)) {
    if (isStart) grow("start", Math.min(end, edges.before));
    else {
      grow("before", Math.max(start, edges.start));
      grow("after", end);
    }
  }
  const [first] = runs;
  if (first) first.pieces = withStumps(first.pieces, first.side === "before");
  if (hasRightToLeft(row.outline)) {
    for (const run of runs) if (run.side === "before") run.pieces = inPhraseOrder(run.pieces);
  }
  return runs;
}

/** Where not one whole word fits, a piece of the most wanted one shows. */
function withStumps([word = "", ...others]: string[], isBackwards: boolean): string[] {
  const stumps = word.length > SHORTEST_PIECE ? stumpsOf(word) : [word];
  const pieces = (isBackwards ? stumps : stumps.reverse()).concat(others);
  let first = pieces.shift()!;
  while (first.length < SHORTEST_PIECE && SAME_WORD.test(pieces[0] ?? "")) {
    first = isBackwards ? pieces.shift() + first : first + pieces.shift();
  }
  return [first, ...pieces];
}

/** Divides a text between its words, so that a separator is shown only with the word beyond it. */
function splitBetweenWords(row: Row, start: number, end: number, isBackwards: boolean): string[] {
  const pieces: string[] = [];
  let previous;
  for (const word of wordsIn(row, { start, end })) {
    if (previous) {
      const edge = isBackwards ? word.start : previous.end;
      pieces.push(textAt(row, { start, end: edge }));
      start = edge;
    }
    previous = word;
  }
  pieces.push(textAt(row, { start, end }));
  return isBackwards ? pieces.reverse() : pieces;
}

/** A host gives way at its front, by whole words until the site's own name has to go. */
export function runOfHost(host: string): Run {
  const pieces: string[] = [];
  let length = 0;
  for (const word of host.match(HOST_WORD)?.reverse() ?? []) {
    const mayBreak = word.length > LONG_WORD || (length > 0 && length < SITE_LENGTH);
    if (mayBreak) pieces.push(...stumpsOf(word));
    else pieces.push(...word.split(BEFORE_HYPHEN).reverse());
    length += word.length;
  }
  return { side: "before", isEnd: true, pieces };
}

/** Splits a word that may never fit into stumps, the last first. */
function stumpsOf(word: string): string[] {
  if (hasRightToLeft(word) || word.includes("%")) return [word];
  const characters = toCharacters(stemOf(word));
  const outline = outlineOf(characters);
  const whole = { start: 0, end: outline.length };
  const stumps: string[] = [];
  for (let end = whole.end; end > 0;) {
    let start = Math.max(0, end - STUMP);
    while (start > 0 && isMisleadingCutInWord(outline, whole, start)) start--;
    stumps.push(textOf(characters, start, end));
    end = start;
  }
  stumps[0] = (stumps[0] ?? "") + extensionOf(word);
  return stumps;
}
