import { holdsTextOf, rangesOf, rememberSelection, select, takeIn, toHtml } from "./selection.js";
import { standInFor, swap } from "./standIn.js";

/**
 * Makes a copied selection hold each badge's full URL in place of the shortened one. Labelled
 * badges copy as their label. Returns a function that removes the listener.
 */
export function copyFullUrls(root: Document | Element = document): () => void {
  const listener = (event: Event) => onCopy(event as ClipboardEvent, root);
  root.addEventListener("copy", listener);
  return () => root.removeEventListener("copy", listener);
}

function onCopy(event: ClipboardEvent, root: Document | Element): void {
  const page = root.ownerDocument ?? root;
  const selection = page.getSelection();
  const focused = page.activeElement as HTMLElement | null;
  if (!selection || !event.clipboardData || event.defaultPrevented) return;
  if (focused?.matches("input, textarea") && event.target === focused) return;

  const ranges = rangesOf(selection);
  const badges = [...root.querySelectorAll<HTMLElement>(".url-badge")].filter(
    (badge) =>
      ranges.some((range) => holdsTextOf(range, badge)) && badge.checkVisibility?.() !== false,
  );
  if (badges.length === 0) return;

  // Only the browser knows a selection's line breaks, so it reads the page with stand-ins for the
  // badges. All is undone before it paints, or React looks.
  const restoreSelection = rememberSelection(selection);
  for (const badge of badges) for (const range of ranges) takeIn(range, badge);
  const standIns = badges.map(standInFor);
  badges.forEach((badge, i) => swap(badge, standIns[i]!));
  try {
    select(selection, ranges);
    event.clipboardData.setData("text/html", ranges.map(toHtml).join(""));
    // The selection's text is as rendered, and an inherited `uppercase` would break a URL.
    for (const { style } of standIns) style.textTransform = "none";
    event.clipboardData.setData("text/plain", selection.toString());
    event.preventDefault();
  } finally {
    badges.forEach((badge, i) => swap(standIns[i]!, badge));
    if (page.activeElement !== focused) focused?.focus({ preventScroll: true });
    restoreSelection();
  }
}
