// Writes runs as one line for the browser to wrap. `styles/twin.css` in the React package explains
// the idea. This is `/docs/guide/set-up.md`, where `<` and `>` open isolates that run leftwards and
// rightwards, `)` closes one, and `|` is a place to wrap:
//
//   runs      before: `up.md` `set-` `/`     start: `docs/` `guide`
//   opening   <>…<>                          the mark, and a block for each run to close
//   end       )|>up.md)|>set-)|>/))          each piece is drawn left of the one before it
//   middle    )>|docs/))                     these are drawn left of the mark, in their own order
//
// A side is "cut" if a mark stands there. It never gets its last piece, here `guide`.
import { lengthOf, toCharacters } from "../base/characters.js";
import { truncateMiddle } from "../shorten/truncateMiddle.js";
import { CLOSE, leftToRight, RIGHT_TO_LEFT_MARK, RIGHTWARDS } from "./direction.js";
import type { Run } from "./runs.js";

/** One line, divided where its colour may change. */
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
/** Opens an isolate that runs the other way. WebKit reorders nothing until it meets the mark. */
const LEFTWARDS = "\u2067" + RIGHT_TO_LEFT_MARK;
export const BREAK = "\u200b";
const GLUE = "\u2060";
/** Opens a block that later pieces are drawn to the left of. */
const BLOCK = LEFTWARDS + RIGHTWARDS;
/** Nothing breaks a line inside ASCII letters and digits, or before their closing punctuation. */
const SOLID = /^[a-z\d]*[ -~]?$/i;
/** Nor between letters of the alphabets from Latin to Sinhala, where glue could undo a ligature. */
const ALPHABETIC = /^(?=[\0-\u0dff])[\p{L}\p{N}]/u;

/** More than any screen is wide. */
const MAX_LENGTH = 1000;
/** A line would wrap at these, and some would also end its isolates. */
const BLANK = /[\s\p{Cc}\p{Bidi_C}\u200b]/gu;

/** So much of a text as a line could show, with no place to wrap of its own. */
export function onOneLine(text: string): string {
  return truncateMiddle(text, MAX_LENGTH, MARK).replace(BLANK, "\xa0");
}

/** At most `room` characters of the runs, with an ellipsis on each side that is cut. */
export function toLine(runs: Run[], room: number, cut: Cut): Line {
  // A side that is cut never gets its last piece, so its ellipsis always stands for something.
  const lastBefore = cut.before && runs.findLast(({ side }) => side !== "after");
  const lastAfter = cut.after && runs.findLast(({ side }) => side === "after");
  room -= Number(cut.before) + Number(cut.after);

  let opening = cut.before ? (cut.after ? BREAK : "") + MARK + GLUE : "";
  const words = { end: "", middle: "" };
  for (const run of runs) {
    const offered = run === lastBefore || run === lastAfter ? run.pieces.slice(0, -1) : run.pieces;
    const pieces: string[] = [];
    for (const piece of offered) {
      room -= lengthOf(piece);
      if (room >= 0) pieces.push(piece);
    }
    if (pieces.length === 0) continue;
    // A run on the left needs all so far in a block. Only the start is drawn left of the ellipsis.
    if (run.side === "before") opening += BLOCK;
    if (run.side === "start") opening = BLOCK + opening;
    words[run.isEnd && !words.middle ? "end" : "middle"] += written(run.side, pieces);
  }

  // Of two ellipses, the first comes with a word, or they would stand side by side.
  const { end, middle } = words;
  const line = cut.before && cut.after ? end && opening + end.replace(BREAK, "") : opening + end;
  // The last mark is written first, and all else is drawn to the left of it.
  return { end: cut.after ? BLOCK + MARK + CLOSE + RIGHTWARDS + line : line, middle };
}

/** A run on the left closes the block that holds all before it. */
function written(side: Run["side"], pieces: string[]): string {
  if (side === "before") return CLOSE + BREAK + pieces.map(isolated).join(BREAK) + CLOSE;
  // WebKit does not break right before a slash or a dot, so glue goes between.
  const words = leftToRight(BREAK + GLUE + pieces.map(unbreakable).join(BREAK + GLUE));
  return side === "start" ? CLOSE + RIGHTWARDS + words + CLOSE + CLOSE : words;
}

/** Browsers break lines at much punctuation, and before and within Chinese, Korean, Thai and emoji. */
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

/** A right-to-left phrase runs leftwards by itself. */
function isolated(piece: string): string {
  if (piece[0] === RIGHT_TO_LEFT_MARK) return unbreakable(piece);
  return RIGHTWARDS + unbreakable(piece) + CLOSE;
}
