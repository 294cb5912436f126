/** Engines lay out in 60ths or 64ths of a pixel, and forgive an overflow of one. */
const ROUNDING = 0.02;

export type Edges = Record<"left" | "right", number>;

/** Where a box's padding starts on the screen, and where its content does. */
export function edgesOf(box: Element): Record<"padding" | "content", Edges> {
  const { left, right, width } = box.getBoundingClientRect();
  const style = getComputedStyle(box);
  // A cell shares a collapsed border with its neighbour, which may get the odd pixel.
  const isShared = style.display === "table-cell" && style.borderCollapse === "collapse";
  const [borderLeft = 0, borderRight = 0] = [style.borderLeftWidth, style.borderRightWidth]
    .map(parseFloat)
    .map((border) => (isShared ? Math.floor(border / 2) : border));
  const insetLeft = borderLeft + parseFloat(style.paddingLeft);
  const insetRight = borderRight + parseFloat(style.paddingRight);

  // A style's lengths know of no zoom or transform.
  const around = style.boxSizing === "border-box" ? 0 : insetLeft + insetRight;
  const scale = width / (parseFloat(style.width) + around);
  return {
    padding: { left: left + borderLeft * scale, right: right - borderRight * scale },
    content: { left: left + insetLeft * scale, right: right - insetRight * scale },
  };
}

export function isBeside(
  line: DOMRect,
  { left = -Infinity, right = Infinity }: Partial<Edges>,
): boolean {
  return line.left < left - ROUNDING || line.right > right + ROUNDING;
}

/** A line counts by its middle, as glyphs are taller than a tight line. */
export function isAboveOrBelow({ top, height }: DOMRect, box: Element): boolean {
  const edges = box.getBoundingClientRect();
  const middle = top + height / 2;
  return middle < edges.top || middle > edges.bottom;
}
