// Writes runs as one line for the browser to wrap. `styles/squeeze.css` in the React package
// explains the idea.
import { lengthOf } from "../characters.js";
import { leftToRight, RIGHT_TO_LEFT_MARK } from "./direction.js";
import type { Run } from "./runs.js";

/** One line, divided where its colour may change. */
export interface Line {
  end: string;
  middle: string;
}

export const MARK = "…";
/** These open isolates, in which what comes later is drawn further right, or further left. */
const RIGHTWARDS = "\u2066";
/** WebKit reorders nothing until it meets a right-to-left mark. */
const LEFTWARDS = "\u2067" + RIGHT_TO_LEFT_MARK;
const CLOSE = "\u2069";
const BREAK = "\u200b";
const GLUE = "\u2060";
/** Browsers would also break after some punctuation. */
const INNER_PUNCTUATION = /[!-/:-@[-`{-~](?=[ -~])/g;

/**
 * At most `room` characters of the runs, with an ellipsis on each side that is cut. Such a side
 * never gets its last piece, so its ellipsis always stands for something.
 */
export function toLine(runs: Run[], room: number, cutBefore: boolean, cutAfter: boolean): Line {
  if (cutBefore) runs.findLast(({ side }) => side !== "after")?.pieces.pop();
  if (cutAfter) runs.findLast(({ side }) => side === "after")?.pieces.pop();
  room -= Number(cutBefore) + Number(cutAfter);

  let line = "";
  let middleLength = 0;
  // Of two ellipses, the first comes with a word, or they would stand side by side.
  let mark = cutBefore ? (cutAfter ? BREAK : "") + MARK + GLUE : "";
  let wrap = cutBefore && cutAfter ? "" : BREAK;
  for (const { side, isEnd, pieces } of runs) {
    let words = "";
    for (const piece of pieces) {
      if ((room -= lengthOf(piece)) < 0) break;
      words += wrap + (side === "before" ? isolated(piece) : unbreakable(piece));
      wrap = BREAK;
    }
    if (!words) continue;

    // Each run makes all so far one block, and is drawn beside it.
    let added = leftToRight(words);
    if (side === "before") {
      line = LEFTWARDS + RIGHTWARDS + line;
      added = CLOSE + words + CLOSE;
    } else if (side === "start") {
      line = LEFTWARDS + RIGHTWARDS + mark + line;
      added = CLOSE + RIGHTWARDS + added + CLOSE + CLOSE;
      mark = "";
    }
    line += added;
    if (!isEnd || middleLength > 0) middleLength += added.length;
  }
  if (line || !cutAfter) line = mark + line;
  if (cutAfter) line = leftOf(MARK) + line;
  const division = line.length - middleLength;
  return { end: line.slice(0, division), middle: line.slice(division) };
}

/** Draws a text, and then whatever follows to the left of it. */
export function leftOf(text: string): string {
  return LEFTWARDS + RIGHTWARDS + text + CLOSE + RIGHTWARDS;
}

export function unbreakable(text: string): string {
  let glued = "";
  let from = 0;
  // Several times quicker than `replace`, and this runs for every word.
  while (INNER_PUNCTUATION.test(text))
    glued += text.slice(from, (from = INNER_PUNCTUATION.lastIndex)) + GLUE;
  return glued + text.slice(from);
}

/** A right-to-left phrase runs leftwards by itself. */
function isolated(piece: string): string {
  if (piece[0] === RIGHT_TO_LEFT_MARK) return piece;
  return RIGHTWARDS + unbreakable(piece) + CLOSE;
}
