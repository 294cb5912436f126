/** `overflow` does nothing to these. */
const NO_BOX = /^(inline|contents|table-.*(row|group))$/;
/** Containment clips on both axes, as `overflow: clip` does. */
const CONTAINED = /paint|content|strict/;

/**
 * The boxes that clip the badge on one axis. What can be scrolled to is not cut, so a scroller ends
 * them.
 */
export function clippersOf(badge: Element, axis: "overflowX" | "overflowY"): Element[] {
  const clippers: Element[] = [];
  for (const box of boxesAround(badge)) {
    const style = getComputedStyle(box);
    if (NO_BOX.test(style.display)) continue;
    if (/auto|scroll/.test(style[axis])) break;
    const isContained = CONTAINED.test(style.contain) || style.contentVisibility === "auto";
    if (style[axis] !== "visible" || isContained) clippers.push(box);
  }
  return clippers;
}

/** The block in whose lines the badge stands. Only its `text-overflow` reaches the badge. */
export function blockOf(badge: Element): Element | undefined {
  return boxesAround(badge).find((box) => !/inline|contents/.test(getComputedStyle(box).display));
}

/** The badge and each box that holds it, short of the body, whose `overflow` is the window's. */
function boxesAround(badge: Element): Element[] {
  const boxes: Element[] = [];
  for (let box: Element | null = badge; box && !box.matches("body"); box = holderOf(box)) {
    boxes.push(box);
  }
  return boxes;
}

/** A positioned box escapes its parents, up to the one that it is placed in. */
function holderOf(box: Element): Element | null {
  if (/absolute|fixed/.test(getComputedStyle(box).position)) {
    return (box as HTMLElement).offsetParent;
  }
  return box.assignedSlot ?? box.parentElement ?? (box.parentNode as ShadowRoot).host;
}
