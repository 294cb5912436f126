// Writes the text that CSS draws when a badge lacks room. `styles/twin.css` in the React package
// shows how it is used.
//
// The browser decides how much shows: it wraps this text, and only the first line is in sight. So
// the pieces are written in the order in which they are wanted, with a place to wrap before each.
// Invisible direction controls then draw each piece where it belongs. For `/docs/guide/set-up.md`:
//
//   written                       drawn, if the line ends here
//   /…  up.md                     /…up.md
//   /…  up.md  set-               /…set-up.md
//   /…  up.md  set-  /            /…/set-up.md
//   /…  up.md  set-  /  docs/     /docs/…/set-up.md
//
// The controls are Unicode's isolates. Inside a right-to-left one, what is written later is drawn
// further left. Each piece has a left-to-right one of its own, which keeps its letters in order.
//
// The ellipsis, called the mark, must stand for something. So the last piece on its side, here
// `guide`, is never written.
import { lengthOf, toCharacters } from "../base/characters.js";
import { truncateMiddle } from "../shorten/truncateMiddle.js";
import { CLOSE, leftToRight, RIGHT_TO_LEFT_MARK, RIGHTWARDS } from "./direction.js";
import type { Run } from "./runs.js";

/** One line in two parts, which a consumer can colour through `data-part`. */
export interface Line {
  end: string;
  middle: string;
}

/** On which sides of the name something is left out. */
export interface Cut {
  before: boolean;
  after: boolean;
}

export const MARK = "…";
/** Opens a right-to-left isolate. WebKit reorders nothing unless a right-to-left mark follows. */
const LEFTWARDS = "\u2067" + RIGHT_TO_LEFT_MARK;
export const BREAK = "\u200b";
const GLUE = "\u2060";
/** Opens a block: a group of pieces. What is written after the block closes is drawn to its left. */
const BLOCK = LEFTWARDS + RIGHTWARDS;
/**
 * ASCII letters and digits, with one last sign. No engine breaks a line there, so they need no
 * glue.
 */
const SOLID = /^[a-z\d]*[ -~]?$/i;
/**
 * A letter of the alphabets from Latin to Sinhala. Two need no glue, which could undo their
 * ligature.
 */
const ALPHABETIC = /^(?=[\0-\u0dff])[\p{L}\p{N}]/u;

/** More than any screen is wide. */
const MAX_LENGTH = 1000;
/** Blanks and controls. A line would wrap at them, and some would also end its isolates. */
const BLANK = /[\s\p{Cc}\p{Bidi_C}\u200b]/gu;

/** Cuts a text to what one line could show, and makes its blanks into spaces that do not wrap. */
export function onOneLine(text: string): string {
  return truncateMiddle(text, MAX_LENGTH, MARK).replace(BLANK, "\xa0");
}

/** At most `room` characters of the runs, with an ellipsis on each side that is cut. */
export function toLine(runs: Run[], room: number, cut: Cut): Line {
  // A side that is cut never gets its last piece, so its ellipsis always stands for something.
  const lastBefore = cut.before && runs.findLast(({ side }) => side !== "after");
  const lastAfter = cut.after && runs.findLast(({ side }) => side === "after");
  room -= Number(cut.before) + Number(cut.after);

  // With a cut on both sides, the first mark shows only with the first word, or it would touch the
  // second mark. So the place to wrap moves from before that word to before the mark.
  const isCutTwice = cut.before && cut.after;
  let opening = cut.before ? MARK + GLUE : "";
  if (isCutTwice) opening = BREAK + opening;
  const words = { end: "", middle: "" };
  for (const run of runs) {
    const offered = run === lastBefore || run === lastAfter ? run.pieces.slice(0, -1) : run.pieces;
    const pieces: string[] = [];
    for (const piece of offered) {
      room -= lengthOf(piece);
      if (room >= 0) pieces.push(piece);
    }
    if (pieces.length === 0) continue;
    // A run is drawn left of the text so far, which must therefore be a block. The path's start
    // is drawn left of the ellipsis too, so its block opens before the ellipsis.
    if (run.side === "before") opening += BLOCK;
    if (run.side === "start") opening = BLOCK + opening;
    words[run.isEnd && !words.middle ? "end" : "middle"] += written(run.side, pieces);
  }

  const { end, middle } = words;
  let line = opening + end;
  if (isCutTwice) line = end ? opening + end.replace(BREAK, "") : "";
  // The closing ellipsis must always show, so it is written first, and all else is drawn to its left.
  return { end: cut.after ? BLOCK + MARK + CLOSE + RIGHTWARDS + line : line, middle };
}

/** Writes a run's pieces with a place to wrap before each. A run on the left first closes its block. */
function written(side: Run["side"], pieces: string[]): string {
  if (side === "before") return CLOSE + BREAK + pieces.map(isolated).join(BREAK) + CLOSE;
  // WebKit does not break right before a slash or a dot, so glue goes between.
  const words = leftToRight(BREAK + GLUE + pieces.map(unbreakable).join(BREAK + GLUE));
  return side === "start" ? CLOSE + RIGHTWARDS + words + CLOSE + CLOSE : words;
}

/**
 * Glues a text together, as browsers would break it at punctuation and in Chinese, Korean, Thai or
 * emoji.
 */
export function unbreakable(text: string): string {
  if (SOLID.test(text)) return text;
  let glued = "";
  let followsLetter = true;
  for (const character of toCharacters(text)) {
    const isLetter = ALPHABETIC.test(character);
    glued += isLetter && followsLetter ? character : GLUE + character;
    followsLetter = isLetter;
  }
  return glued;
}

/** Keeps a piece's own characters left to right. A word of a right-to-left phrase needs no isolate. */
function isolated(piece: string): string {
  if (piece[0] === RIGHT_TO_LEFT_MARK) return unbreakable(piece);
  return RIGHTWARDS + unbreakable(piece) + CLOSE;
}
