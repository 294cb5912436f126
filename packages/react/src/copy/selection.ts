/** Only Chromium gives a shadow root a selection of its own. */
export type Tree = Document | (ShadowRoot & { getSelection?: () => Selection | null });

export function selectionIn(tree: Tree): Selection | null {
  return tree.getSelection?.() ?? tree.ownerDocument?.getSelection() ?? null;
}

/** Firefox selects table cells as a range each. */
export function rangesOf(selection: Selection, tree: Tree): Range[] {
  // Safari shows a shadow tree's ranges only to those who name its root.
  const ranges =
    !tree.getSelection && "getComposedRanges" in Selection.prototype
      ? composedRanges(selection, tree as ShadowRoot)
      : Array.from({ length: selection.rangeCount }, (_, i) => selection.getRangeAt(i));
  return ranges.map(({ startContainer, startOffset, endContainer, endOffset }) => {
    const copy = new Range();
    copy.setStart(startContainer, startOffset);
    copy.setEnd(endContainer, endOffset);
    return copy;
  });
}

/** The standard takes options. Safari 17 follows its draft, which took the roots themselves. */
function composedRanges(selection: Selection, root: ShadowRoot): StaticRange[] {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] });
  } catch {
    return selection.getComposedRanges(root as GetComposedRangesOptions);
  }
}

export function select(selection: Selection, ranges: Range[]): void {
  selection.removeAllRanges();
  const [first, ...others] = ranges;
  if (!first) return;
  // Safari's `addRange` ignores a range in a shadow tree.
  selection.setBaseAndExtent(
    first.startContainer,
    first.startOffset,
    first.endContainer,
    first.endOffset,
  );
  for (const range of others) selection.addRange(range);
}

/** Returns a function that selects the same again, in the same direction. */
export function rememberSelection(selection: Selection, tree: Tree): () => void {
  const ranges = rangesOf(selection, tree);
  const { startContainer, startOffset, endContainer, endOffset } = ranges[0]!;
  const isBackward =
    ranges.length === 1 &&
    selection.anchorNode === endContainer &&
    selection.anchorOffset === endOffset;
  return () => {
    if (isBackward)
      selection.setBaseAndExtent(endContainer, endOffset, startContainer, startOffset);
    else select(selection, ranges);
  };
}

/** A selection that merely touches the edge of a badge does not hold it. */
export function holdsTextOf(range: Range, badge: Element): boolean {
  if (!range.intersectsNode(badge)) return false;
  const overlap = range.cloneRange();
  if (!badge.contains(range.startContainer)) overlap.setStartBefore(badge);
  if (!badge.contains(range.endContainer)) overlap.setEndAfter(badge);
  return overlap.toString() !== "";
}

/** Part of a shortened URL is no use, so a partly selected one copies whole. */
export function takeIn(range: Range, badge: Element): void {
  if (badge.contains(range.startContainer)) range.setStartBefore(badge);
  if (badge.contains(range.endContainer)) range.setEndAfter(badge);
}
