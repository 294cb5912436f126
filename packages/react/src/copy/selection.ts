/** Firefox selects table cells as a range each. */
export function rangesOf(selection: Selection): Range[] {
  return Array.from({ length: selection.rangeCount }, (_, i) =>
    selection.getRangeAt(i).cloneRange(),
  );
}

export function select(selection: Selection, ranges: Range[]): void {
  selection.removeAllRanges();
  for (const range of ranges) selection.addRange(range);
}

/** Returns a function that selects the same again, in the same direction. */
export function rememberSelection(selection: Selection): () => void {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const cells = rangesOf(selection);
  return () => {
    if (cells.length > 1) select(selection, cells);
    else selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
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

export function toHtml(range: Range): string {
  // A document with no window loads no images and runs no custom elements.
  const inert = range.startContainer.ownerDocument!.implementation.createHTMLDocument();
  let content: Node = inert.adoptNode(range.cloneContents());
  // Rows need their table, items their list and bold words their `<b>`.
  let ancestor = range.commonAncestorContainer;
  for (
    ;
    ancestor.parentElement && ancestor.nodeName !== "BODY";
    ancestor = ancestor.parentElement
  ) {
    const wrapper = inert.importNode(ancestor);
    wrapper.appendChild(content);
    content = wrapper;
  }
  inert.body.append(content);
  // The paste lands on another page, where relative addresses would lead elsewhere.
  for (const name of ["href", "src"]) {
    for (const element of inert.querySelectorAll(`[${name}]`)) {
      element.setAttribute(name, resolve(element.getAttribute(name)!, range.startContainer));
    }
  }
  for (const unseen of inert.querySelectorAll("script, style, [hidden]")) unseen.remove();
  return inert.body.innerHTML;
}

export function resolve(address: string, { baseURI }: Node): string {
  return URL.canParse(address, baseURI) ? new URL(address, baseURI).href : address;
}
