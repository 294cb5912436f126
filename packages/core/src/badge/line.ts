// Writes runs as one line for the browser to wrap. `styles/squeeze.css` in the React package
// explains the idea.
import { lengthOf, toCharacters } from "../characters.js";
import { leftToRight, RIGHT_TO_LEFT_MARK } from "./direction.js";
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
/** These open isolates, in which what comes later is drawn further right, or further left. */
const RIGHTWARDS = "\u2066";
/** WebKit reorders nothing until it meets a right-to-left mark. */
const LEFTWARDS = "\u2067" + RIGHT_TO_LEFT_MARK;
const CLOSE = "\u2069";
const BREAK = "\u200b";
const GLUE = "\u2060";
/** Nothing breaks a line inside ASCII letters and digits, or before their closing punctuation. */
const SOLID = /^[a-z\d]*[ -~]?$/i;
/** Nor between letters of the alphabets from Latin to Sinhala, where glue could undo a ligature. */
const ALPHABETIC = /^(?=[\0-\u0dff])[\p{L}\p{N}]/u;

/**
 * At most `room` characters of the runs, with an ellipsis on each side that is cut. Such a side
 * never gets its last piece, so its ellipsis always stands for something.
 */
export function toLine(runs: Run[], room: number, cut: Cut): Line {
  if (cut.before) runs.findLast(({ side }) => side !== "after")?.pieces.pop();
  if (cut.after) runs.findLast(({ side }) => side === "after")?.pieces.pop();
  room -= Number(cut.before) + Number(cut.after);

  let line = "";
  let middleLength = 0;
  // Of two ellipses, the first comes with a word, or they would stand side by side.
  let mark = cut.before ? (cut.after ? BREAK : "") + MARK + GLUE : "";
  let wrap = cut.before && cut.after ? "" : BREAK;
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
  if (line || !cut.after) line = mark + line;
  if (cut.after) line = leftOf(MARK) + line;
  const division = line.length - middleLength;
  return { end: line.slice(0, division), middle: line.slice(division) };
}

/** Draws a text, and then whatever follows to the left of it. */
export function leftOf(text: string): string {
  return LEFTWARDS + RIGHTWARDS + text + CLOSE + RIGHTWARDS;
}

/** Browsers break lines at much punctuation, and within Chinese, Korean, Thai and emoji. */
export function unbreakable(text: string): string {
  if (SOLID.test(text)) return text;
  let glued = "";
  let followsLetter = true;
  for (const character of toCharacters(text)) {
    const isLetter = ALPHABETIC.test(character);
    glued += glued && !(isLetter && followsLetter) ? GLUE + character : character;
    followsLetter = isLetter;
  }
  return glued;
}

/** A right-to-left phrase runs leftwards by itself. */
function isolated(piece: string): string {
  if (piece[0] === RIGHT_TO_LEFT_MARK) return unbreakable(piece);
  return RIGHTWARDS + unbreakable(piece) + CLOSE;
}
