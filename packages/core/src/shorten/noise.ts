import { showSpaces } from "../readable/escapes.js";

/** Parameters that say how a visitor came, and never to which page. */
const TRACKERS = [
  // Click ids of advertisers and social networks.
  "fbclid|gclid|dclid|twclid|ttclid|yclid|msclkid|gbraid|wbraid|srsltid|gclsrc|gad_\\w*",
  // Mailings and analytics.
  "utm_\\w*|mc_cid|mc_eid|mkt_tok|_hsenc|_hsmi|_ga|_gl",
  // Share buttons of social apps, and then of shops.
  "igsh|igshid|mibextid|rdid|xmt|is_from_webapp|sender_device",
  "ref_|social_share|spm",
];
/**
 * `si` and `_t` name the page on some sites. They count as trackers only with a long value that
 * looks generated.
 */
const VAGUE_TRACKER =
  /[?&](?:amp;)?(?:si|_t)=(?=[\w-]*(?:\d[a-z]|[a-z\d][A-Z](?![a-z]{2})))[\w-]{10,}(?![^&])/g;
const TRACKER = /* @__PURE__ */ trackerPattern();
const FRAGMENT_START = /#|$/;
const HIGHLIGHT = ":~:";

/** The passage that a link highlights, as it follows the text that `smart` shows. */
export function highlightOf(suffix: string): string {
  const hash = suffix.search(FRAGMENT_START);
  const start = suffix.indexOf(HIGHLIGHT, hash);
  return start < 0 ? "" : showSpaces(suffix.slice(start === hash + 1 ? hash : start));
}

/** The query and the fragment, less what names no page. */
export function withoutNoise(suffix: string): string {
  const hash = suffix.search(FRAGMENT_START);
  const query = suffix.slice(0, hash).replace(TRACKER, "").replace(VAGUE_TRACKER, "");
  const fragment = suffix.slice(hash).split(HIGHLIGHT, 1)[0]!;
  return query.replace(/^&(amp;)?/, "?") + (fragment === "#" ? "" : fragment);
}

/** A link that was copied from HTML or a feed may have `&amp;` for `&`. */
function trackerPattern(): RegExp {
  return new RegExp(`[?&](?:amp;)?(?:${TRACKERS.join("|")})(?:=[^&]*)?(?![^&])`, "gi");
}
