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
  try {
    return new URL(address, baseURI).href;
  } catch {
    return address;
  }
}
