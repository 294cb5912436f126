// Reads the text that an engine drew, from a screenshot, through a font whose glyphs are bar codes.
// At 16 px a glyph is 8 px wide: a post, and beside it the seven bits of its code, 2 px high each.
import opentype from "opentype.js";
import { pixelsOfSections } from "./pixels.js";

const [SIZE, ADVANCE, BITS, BIT_HEIGHT] = [16, 8, 7, 2];
const HEIGHT = BITS * BIT_HEIGHT;
const POST = { left: 0, width: 2 };
const BIT = { left: 3, width: 3 };
/** Font units in a pixel. */
const UNITS = 64;

/** A few letters of other scripts, as seven bits have room for no more. */
export const LETTERS = {
  cyrillic: "мосту",
  hebrew: "אבגדה",
  arabic: "مقالت",
  japanese: "東京のラン",
  thai: "กขคงจ",
  korean: "한국어서울",
};

/** A character's code is its index. A space has no bars, as engines draw invisible marks with it. */
const ALPHABET = [" ", "…", ...Object.values(LETTERS).join("")];
for (let code = 33; code < 127; code++) ALPHABET.push(String.fromCharCode(code));

function glyphOf(character, code) {
  const path = new opentype.Path();
  const bar = ({ left, width }, top, height) => {
    const [x, y] = [left * UNITS, (12 - top) * UNITS];
    path.moveTo(x, y);
    path.lineTo(x, y - height * UNITS);
    path.lineTo(x + width * UNITS, y - height * UNITS);
    path.lineTo(x + width * UNITS, y);
    path.close();
  };
  if (code) bar(POST, 0, HEIGHT);
  for (let bit = 0; bit < BITS; bit++)
    if (code & (1 << bit)) bar(BIT, bit * BIT_HEIGHT, BIT_HEIGHT);
  const unicode = character.charCodeAt(0);
  return new opentype.Glyph({ name: `u${unicode}`, unicode, advanceWidth: ADVANCE * UNITS, path });
}

const font = new opentype.Font({
  familyName: "Barcode",
  styleName: "Regular",
  unitsPerEm: SIZE * UNITS,
  ascender: 13 * UNITS,
  descender: -3 * UNITS,
  glyphs: [glyphOf("\0", 0), glyphOf("\xa0", 0), ...ALPHABET.map(glyphOf)],
});

/** CSS that gives badges the font. It can be read only where it comes out at 16 px. */
export const BARCODE = `
  @font-face { font-family: Barcode; src: url(data:font/otf;base64,${Buffer.from(font.toArrayBuffer()).toString("base64")}) }
  body { margin: 0; color: black; font: ${SIZE}px Barcode; text-rendering: geometricPrecision;
    --url-badge-font-size: 1em; --url-badge-host-weight: 400 }`;

/** The one line of text in each `section`. A gap reads as a space, and a clipped post not at all. */
export async function readSections(page) {
  return (await pixelsOfSections(page)).map(readLine);
}

function readLine({ data, width, height }) {
  const isInk = (x, y) => x < width && data[4 * (y * width + x)] < 128;
  const topOfPost = (x) => {
    for (let y = 0, run = 0; y < height; y++) {
      run = isInk(x, y) ? run + 1 : 0;
      // Smoothing may fade one row.
      if (run === HEIGHT - 1) return y + 1 - run;
    }
  };
  let text = "";
  let last;
  for (let x = 0; x < width; x++) {
    const top = topOfPost(x);
    if (top === undefined) continue;
    let code = 0;
    for (let bit = 0; bit < BITS; bit++) {
      if (isInk(x + BIT.left + 1, top + bit * BIT_HEIGHT + 1)) code |= 1 << bit;
    }
    if (x - last > 1.5 * ADVANCE) text += " ";
    text += ALPHABET[code] ?? "\ufffd";
    last = x;
    x += ADVANCE - 2;
  }
  return text;
}

const RIGHT_TO_LEFT_PHRASE = /[\u0590-\u06ff]+([-_][\u0590-\u06ff]+)*/g;
const SEGMENT = /[/?#]|[^/?#]+/g;

/** Turns the order of reading into that of the screen, or back. */
const mirrored = (text) =>
  text.replace(RIGHT_TO_LEFT_PHRASE, (phrase) => [...phrase].reverse().join(""));

/**
 * Whether a drawing is the text, in order, with an ellipsis wherever anything but `www.` is left out.
 * Beside a right-to-left phrase, an ellipsis may stand for what lies on that side or what reads next.
 */
export function isTrueTo(text, drawn) {
  const pieces = drawn.split(/[.…]*(?:…|\.\.\.)[.…]*/);
  const onScreen = mirrored(text);
  const isAt = (index, piece) =>
    Array.from(piece.matchAll(SEGMENT)).every(
      ({ 0: segment, index: offset }) =>
        onScreen.startsWith(segment, index + offset) ||
        text.startsWith(mirrored(segment), index + offset),
    );
  const followAt = (index, [piece, ...others]) => {
    if (!isAt(index, piece)) return false;
    if (others.length === 0) return index + piece.length === text.length;
    for (let next = index + piece.length + 1; next <= text.length; next++)
      if (followAt(next, others)) return true;
    return false;
  };
  const starts = text.startsWith("www.") ? [0, "www.".length] : [0];
  return /[^.…]/.test(drawn) && starts.some((start) => followAt(start, pieces));
}
