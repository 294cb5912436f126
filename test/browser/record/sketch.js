// Turns what Chromium draws of each `section` into lines of text.
import { drawnTexts } from "../drawn.js";

/** As in `layouts.css`. */
const GLYPH = 7;
const HALF_LINE = 10;

/** For each `section`, its lines, whether it scrolls or overlaps, and its tallest badge. */
export async function sketch(page) {
  const sections = await page.evaluate(measure, [await drawnTexts(page, GLYPH), GLYPH]);
  return sections.map(({ marks, ...facts }) => ({ ...facts, lines: toLines(marks) }));
}

function toLines(marks) {
  const rows = [];
  for (const mark of marks.sort((a, b) => a.y - b.y)) {
    if (mark.y - rows.at(-1)?.[0].y < HALF_LINE) rows.at(-1).push(mark);
    else rows.push([mark]);
  }
  return rows.map((row) =>
    row
      .sort((a, b) => a.x - b.x)
      .reduce((line, { x, text }) => line.padEnd(Math.round(x / GLYPH)) + text, ""),
  );
}

/** Runs in the page. A mark is a piece of text, with its left edge and the height of its middle. */
function measure([urlTexts, glyph]) {
  const boxOf = (node) => node.getBoundingClientRect();
  const mark = (text, { left, top, height }, x = left) => ({ text, x, y: top + height / 2 });

  function marksOf(node) {
    if (node instanceof Comment) return [];
    if (node instanceof Text) return wordsOf(node);
    const box = boxOf(node);
    if (node.matches("svg")) return [mark("*", box)];
    if (node.matches("[data-part=text]")) return [mark(urlTexts.shift(), box)];
    if (node.matches("[data-part=label]")) return labelOf(node);
    const inside = [...node.childNodes].flatMap(marksOf);
    if (node.matches("td + td")) return [mark("|", box), ...inside];
    if (!node.matches(".url-badge")) return inside;
    return [mark("[", box), ...inside, mark("]", box, box.right - glyph)];
  }

  function wordsOf(node) {
    return Array.from(node.data.matchAll(/\S+/g), ({ 0: word, index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return mark(word, boxOf(range));
    });
  }

  /** The browser does not tell where it draws a label's ellipsis, so that follows from the width. */
  function labelOf(label) {
    const [box, text] = [boxOf(label), label.textContent];
    if (box.top >= boxOf(label.closest(".url-badge")).bottom) return [];
    const { paddingRight, borderRightWidth } = getComputedStyle(label);
    const width = box.width - parseFloat(paddingRight) - parseFloat(borderRightWidth);
    const room = Math.floor((width + 0.5) / glyph);
    return [mark(room < text.length ? `${text.slice(0, room - 1)}…` : text, box)];
  }

  const sticksOut = (node) => boxOf(node).right > boxOf(node.closest("td, div")).right + 1;

  return Array.from(document.querySelectorAll("section"), (section) => {
    const all = (selector) => [...section.querySelectorAll(selector)];
    return {
      marks: marksOf(section).map((mark) => ({ ...mark, x: mark.x - boxOf(section).left })),
      scrolls: section.scrollWidth > section.clientWidth,
      overlaps: all(".url-badge, button").some(sticksOut),
      tallestBadge: Math.max(...all(".url-badge").map((badge) => boxOf(badge).height)),
    };
  });
}
