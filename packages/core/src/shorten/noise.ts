import { maskQuery } from "../read/secrets.js";
import { showSpaces } from "../readable/escapes.js";

/** Parameters that say how a visitor came, and never to which page. So does any `utm_*`. */
const TRACKERS = [
  // Click ids of advertisers and social networks.
  ...["fbclid", "gclid", "dclid", "twclid", "ttclid", "yclid", "msclkid"],
  ...["gbraid", "wbraid", "srsltid", "igshid"],
  // Mailings and analytics.
  ...["mc_cid", "mc_eid", "mkt_tok", "_hsenc", "_hsmi", "_ga", "_gl"],
];
const TRACKER = /* @__PURE__ */ trackerPattern();
/** Java servers put it in the path where there are no cookies. */
const SESSION = /;j?sessionid=[^/;]*/gi;
const HIGHLIGHT = ":~:";

/** The passage that a link highlights, as it follows the text that `smart` shows. */
export function highlightOf(unmasked: string): string {
  if (!unmasked.includes(HIGHLIGHT)) return "";
  const suffix = maskQuery(unmasked);
  const hash = suffix.indexOf("#");
  const start = hash < 0 ? -1 : suffix.indexOf(HIGHLIGHT, hash);
  return start < 0 ? "" : showSpaces(suffix.slice(start === hash + 1 ? hash : start));
}

/** The query and the fragment, less what names no page. */
export function withoutNoise(suffix: string): string {
  const hash = suffix.indexOf("#");
  const query = hash < 0 ? suffix : suffix.slice(0, hash);
  const fragment = hash < 0 ? "" : suffix.slice(hash).split(HIGHLIGHT, 1)[0]!;
  return query.replace(TRACKER, "").replace(/^&(amp;)?/, "?") + (fragment === "#" ? "" : fragment);
}

export function withoutSession(path: string): string {
  return path.includes(";") ? path.replace(SESSION, "") : path;
}

/** A link that was copied from HTML or a feed may have `&amp;` for `&`. */
function trackerPattern(): RegExp {
  return new RegExp(`[?&](?:amp;)?(?:utm_\\w*|${TRACKERS.join("|")})(?:=[^&#]*)?(?![^&#])`, "gi");
}
