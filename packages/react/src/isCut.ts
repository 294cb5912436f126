/** Engines lay out in 60ths or 64ths of a pixel, and forgive an overflow of one. */
const ROUNDING = 0.02;

/**
 * Whether a badge shows less than its whole text or label just now, because of `maxLength`, `text`
 * or its box. It reads the layout, so call it from an event handler, such as a tooltip's.
 */
export function isCut(badge: Element): boolean {
  if (badge.hasAttribute("data-truncated")) return true;
  const lines = Array.from(badge.getClientRects());
  // It is not drawn, as in jsdom.
  if (lines.length === 0) return false;
  const texts = Array.from(badge.querySelectorAll("._ub-real, ._ub-label"));
  return (
    texts.some(leavesWindow) ||
    clippersOf(badge).some((box) => lines.some((line) => isBelow(line, box) || isBeside(line, box)))
  );
}

/** What has no room wraps to below the window. A label that cannot wrap runs past its own side. */
function leavesWindow(text: Element): boolean {
  const content = new Range();
  content.selectNodeContents(text);
  if (text.firstElementChild?.matches("._ub-weight")) content.setStart(text, 1);
  return Array.from(content.getClientRects()).some(
    (line) => isBelow(line, text.closest("._ub-window")!) || isBeside(line, text),
  );
}

/** Such as a row that ends in an ellipsis, or a clamped card. What can be scrolled to is not cut. */
function clippersOf(badge: Element): Element[] {
  const clippers: Element[] = [];
  for (let box: Element | null = badge; box && !box.matches("body"); box = box.parentElement) {
    const { overflow, display, position } = getComputedStyle(box);
    if (/auto|scroll/.test(overflow)) break;
    if (overflow !== "visible" && !/^(inline|contents)$/.test(display)) clippers.push(box);
    // It may have left the boxes around it.
    if (/absolute|fixed/.test(position)) break;
  }
  return clippers;
}

/** By its middle, as glyphs are taller than a tight line. */
function isBelow({ top, height }: DOMRect, box: Element): boolean {
  return top + height / 2 > box.getBoundingClientRect().bottom;
}

/** Whether it reaches into the padding, where an ellipsis already hides it. */
function isBeside(line: DOMRect, box: Element): boolean {
  const { left, right, width } = box.getBoundingClientRect();
  const style = getComputedStyle(box);
  const start = parseFloat(style.borderLeftWidth) + parseFloat(style.paddingLeft);
  const end = parseFloat(style.borderRightWidth) + parseFloat(style.paddingRight);
  // A style's lengths know of no zoom or transform.
  const scale =
    width / (parseFloat(style.width) + (style.boxSizing === "border-box" ? 0 : start + end));
  return line.left < left + start * scale - ROUNDING || line.right > right - end * scale + ROUNDING;
}
