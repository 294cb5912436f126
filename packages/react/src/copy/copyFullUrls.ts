import {
  holdsTextOf,
  rangesOf,
  rememberSelection,
  select,
  selectionIn,
  takeIn,
  type Tree,
} from "./selection.js";
import { toHtml } from "./html.js";
import { standInFor, swap } from "./standIn.js";

type Root = Document | ShadowRoot | Element;

/**
 * Makes a copied selection hold each badge's full URL in place of the shortened one. Labelled
 * badges copy as their label. Returns a function that removes the listener.
 */
export function copyFullUrls(root: Root = document): () => void {
  const listener = (event: Event) => onCopy(event as ClipboardEvent, root);
  root.addEventListener("copy", listener);
  return () => root.removeEventListener("copy", listener);
}

function onCopy(event: ClipboardEvent, root: Root): void {
  // The selection may lie in a shadow tree below the root.
  const [target = root] = event.composedPath() as Node[];
  const tree = target.getRootNode() as Tree;
  const scope = root.getRootNode() === tree ? root : tree;
  const selection = selectionIn(tree);
  const focused = tree.activeElement as HTMLElement | null;
  if (!selection || !event.clipboardData || event.defaultPrevented) return;
  if (focused?.matches("input, textarea") && target === focused) return;

  const ranges = rangesOf(selection, tree);
  const badges = [...scope.querySelectorAll<HTMLElement>(".url-badge")].filter(
    (badge) =>
      ranges.some((range) => holdsTextOf(range, badge)) && badge.checkVisibility?.() !== false,
  );
  if (badges.length === 0) return;

  // Only the browser knows a selection's line breaks, so it reads the page with stand-ins for the
  // badges. The badges are back before the browser paints or React renders.
  const restoreSelection = rememberSelection(selection, tree);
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
    if (tree.activeElement !== focused) focused?.focus({ preventScroll: true });
    restoreSelection();
  }
}
