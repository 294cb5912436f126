/** `overflow` does nothing to these. */
const NO_BOX = /^(inline|contents|table-.*(row|group))$/;
/** Containment clips on both axes, as `overflow: clip` does. */
const CONTAINED = /paint|content|strict/;

export interface Clipper {
  box: Element;
  /** How many pixels the scrollers inside the box can move the badge. */
  scrollRange: number;
}

/** The boxes that clip the badge on one axis. A scroller is none, as all in it can be scrolled to. */
export function clippersOf(badge: Element, axis: "overflowX" | "overflowY"): Clipper[] {
  const clippers: Clipper[] = [];
  let scrollRange = 0;
  for (const box of boxesAround(badge)) {
    const style = getComputedStyle(box);
    if (NO_BOX.test(style.display)) continue;
    const isContained = CONTAINED.test(style.contain) || style.contentVisibility === "auto";
    if (/auto|scroll/.test(style[axis])) scrollRange += scrollRangeOf(box, axis);
    else if (style[axis] !== "visible" || isContained) clippers.push({ box, scrollRange });
  }
  return clippers;
}

/** It is a pixel more than the sizes say, as those are rounded. */
function scrollRangeOf(box: Element, axis: "overflowX" | "overflowY"): number {
  const isAcross = axis === "overflowX";
  return 1 + (isAcross ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight);
}

/**
 * The boxes whose `text-overflow` reaches the badge: the block in whose lines it stands, and any
 * inline blocks between the two.
 */
export function blocksOf(badge: Element): Element[] {
  const blocks: Element[] = [];
  for (const box of boxesAround(badge)) {
    const { display } = getComputedStyle(box);
    if (NO_BOX.test(display)) continue;
    blocks.push(box);
    if (!display.includes("inline")) break;
  }
  return blocks;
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
