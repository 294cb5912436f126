// Reads back what Chromium draws of each badge, generated content included.

const HEBREW = /\p{Script=Hebrew}/u;
/** In a fixed-width font, a glyph's place follows from its index. */
export const MONOSPACE = `.url-badge { font: 16.61px/30px "DejaVu Sans Mono" }`;

/** Runs in the page: gives each badge in a `section` room for so many characters. */
export function setColumns(columns) {
  for (const section of document.querySelectorAll("section")) {
    section.style.width = "2000px";
    const widthOf = (selector) => section.querySelector(selector).getBoundingClientRect().width;
    const around = widthOf(".url-badge") - widthOf("[data-part=text]");
    section.style.width = `${around + columns * 10 + 3}px`;
  }
}

/** Runs in the page: for each badge, whether any of its own text lies out of sight. */
export function whichAreSqueezed(badges) {
  return badges.map((badge) => {
    const { bottom, right } = badge.getBoundingClientRect();
    const walker = document.createTreeWalker(badge, NodeFilter.SHOW_TEXT);
    const range = new Range();
    while (walker.nextNode()) {
      range.selectNodeContents(walker.currentNode);
      const box = range.getBoundingClientRect();
      if (box.bottom > bottom || box.right > right) return true;
    }
    return false;
  });
}

/** The text in each badge's window, from left to right. A gap between glyphs reads as a space. */
export async function drawnTexts(page, glyphWidth = 10) {
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send("DOMSnapshot.captureSnapshot", {
    computedStyles: ["visibility"],
  });
  const [{ nodes, layout, textBoxes }] = documents;
  const glyphs = textBoxes.layoutIndex.flatMap((item, i) => {
    if (strings[layout.styles[item][0]] !== "visible") return [];
    const [x, y, width, height] = textBoxes.bounds[i];
    const text = strings[layout.text[item]].substr(textBoxes.start[i], textBoxes.length[i]);
    const node = layout.nodeIndex[item];
    const drawn = [...text.replace(/\p{Cf}/gu, "")];
    if (HEBREW.test(text)) drawn.reverse();
    return drawn.map((glyph, k) => ({
      glyph,
      node,
      x: x + (k * width) / drawn.length,
      y: y + height / 2,
    }));
  });

  const isInside = (node, box) =>
    node >= 0 && (node === box || isInside(nodes.parentIndex[node], box));
  return layout.nodeIndex.flatMap((box, i) => {
    const attributes = nodes.attributes[box].map((index) => strings[index]).join("=");
    if (!attributes.includes("data-part=text")) return [];
    const [left, top, width, height] = layout.bounds[i];
    const seen = glyphs
      .filter(
        ({ node, x, y }) =>
          y > top && y < top + height && x + glyphWidth < left + width + 1 && isInside(node, box),
      )
      .sort((a, b) => a.x - b.x);
    const gapBefore = (x, k) =>
      x - (seen[k - 1]?.x ?? left - glyphWidth) > glyphWidth + 1 ? " " : "";
    return seen.map(({ glyph, x }, k) => gapBefore(x, k) + glyph.replace("\xa0", " ")).join("");
  });
}
