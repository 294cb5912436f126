/** Engines lay out in 60ths or 64ths of a pixel, and forgive an overflow of one. */
const ROUNDING = 0.02;

export type Edges = Record<"left" | "right", number>;

/** Where a box's padding starts on the screen, and where its content does. */
export function edgesOf(box: Element): Record<"padding" | "content", Edges> {
  const { left, right, width } = box.getBoundingClientRect();
  const style = getComputedStyle(box);
  // A cell has half of a collapsed border.
  const share = style.display === "table-cell" && style.borderCollapse === "collapse" ? 0.5 : 1;
  const borderLeft = share * parseFloat(style.borderLeftWidth);
  const borderRight = share * parseFloat(style.borderRightWidth);
  const paddingLeft = parseFloat(style.paddingLeft);
  const paddingRight = parseFloat(style.paddingRight);

  // A style's lengths know of no zoom or transform.
  const around = borderLeft + borderRight + paddingLeft + paddingRight;
  const scale = width / (parseFloat(style.width) + (style.boxSizing === "border-box" ? 0 : around));

  // WebKit gives a shared border's odd pixel to one cell, so only whole pixels are surely this one's.
  const surely = (border: number) => (share < 1 ? Math.floor(border) : border) * scale;
  const padding = { left: left + surely(borderLeft), right: right - surely(borderRight) };
  return {
    padding,
    content: {
      left: padding.left + paddingLeft * scale,
      right: padding.right - paddingRight * scale,
    },
  };
}

/** Whether a line reaches past these edges, by more than the `leeway`. */
export function isBeside(
  line: DOMRect,
  { left = -Infinity, right = Infinity }: Partial<Edges>,
  leeway = 0,
): boolean {
  return Math.max(left - line.left, line.right - right) > leeway + ROUNDING;
}

/** A line counts by its middle, as glyphs are taller than a tight line. */
export function isAboveOrBelow({ top, height }: DOMRect, box: Element, leeway = 0): boolean {
  const edges = box.getBoundingClientRect();
  const middle = top + height / 2;
  return Math.max(edges.top - middle, middle - edges.bottom) > leeway;
}
