import { isRelative } from "@url-badge/core/internal";
import { resolve } from "./html.js";

/** The badge's full URL, or its label, as a plain link. */
export function standInFor(badge: HTMLElement): HTMLElement {
  const address = badge.dataset.url ?? badge.title;
  const url = isRelative(address) ? resolve(address, badge) : address;
  const isLink = badge.hasAttribute("href");
  const standIn = badge.ownerDocument.createElement(isLink ? "a" : "span");
  if (isLink) standIn.setAttribute("href", url);
  standIn.textContent = badge.querySelector('[data-part="label"]')?.textContent ?? url;
  return standIn;
}

/** `replaceWith` would leave a range that ends just after the old node short of the new one. */
export function swap(from: Element, to: Element): void {
  from.before(to);
  from.remove();
}
