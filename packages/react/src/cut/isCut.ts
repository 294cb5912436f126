import { blocksOf, clippersOf } from "./boxes.js";
import { edgesOf, isAboveOrBelow, isBeside } from "./edges.js";

/**
 * Whether a badge shows less than its whole text or label just now, because of `maxLength`, `text`
 * or its box. It reads the layout, so call it from an event handler, such as a tooltip's.
 */
export function isCut(badge: Element): boolean {
  if (badge.hasAttribute("data-truncated")) return true;
  // The badge is not drawn, as in jsdom.
  if (linesOf(badge).length === 0) return false;
  return (
    isSqueezed(badge) ||
    isClipped(badge) ||
    blocksOf(badge).some((block) => runsIntoEllipsis(badge, block))
  );
}

/** Text with no room wraps to below its window. A label that cannot wrap runs past its own side. */
function isSqueezed(badge: Element): boolean {
  return Array.from(badge.querySelectorAll("._ub-real, ._ub-label")).some((text) => {
    const content = new Range();
    content.selectNodeContents(text);
    if (text.firstElementChild?.matches("._ub-weight")) content.setStart(text, 1);
    const window = text.closest("._ub-window")!;
    return linesOf(content).some(
      (line) => isAboveOrBelow(line, window) || isBeside(line, edgesOf(text).content),
    );
  });
}

/** A box clips outside its padding. It may hide the pill's edge and still show all of the text. */
function isClipped(badge: Element): boolean {
  const lines = Array.from(badge.querySelectorAll("._ub-box, ._ub-flow, ._ub-words")).flatMap(
    linesOf,
  );
  return (
    clippersOf(badge, "overflowX").some(({ box, scrollRange }) =>
      lines.some((line) => isBeside(line, edgesOf(box).padding, scrollRange)),
    ) ||
    clippersOf(badge, "overflowY").some(({ box, scrollRange }) =>
      lines.some((line) => isAboveOrBelow(line, box, scrollRange)),
    )
  );
}

/** An ellipsis takes the place of some text as soon as the pill reaches the padding at a line's end. */
function runsIntoEllipsis(badge: Element, block: Element): boolean {
  const { textOverflow, overflowX, direction } = getComputedStyle(block);
  if (textOverflow === "clip" || !/hidden|clip/.test(overflowX)) return false;
  const { left, right } = edgesOf(block).content;
  const end = direction === "rtl" ? { left } : { right };
  const inside = block === badge ? Array.from(badge.children) : [badge];
  return inside.flatMap(linesOf).some((line) => isBeside(line, end));
}

function linesOf(thing: Element | Range): DOMRect[] {
  return Array.from(thing.getClientRects());
}
