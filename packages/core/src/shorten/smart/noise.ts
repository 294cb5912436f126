import { showSpaces } from "../../readable/escapes.js";

/** Parameters that say how a visitor came, and never to which page. */
const TRACKERS = [
  "utm_\\w*",
  // Click ids of advertisers and social networks.
  "(?:fb|g|d|tw|tt|y)clid|msclkid|[gw]braid|srsltid|igshid",
  // Mailings and analytics.
  "mc_[ce]id|mkt_tok|_hsenc|_hsmi|_g[al]",
];
/** How the name of a parameter ends when its value is secret. */
const SECRETS = [
  "token|secret|signature|credentials?|password|passwd|jwt|authorization",
  "(?:api|access|secret|private|auth|session)[_-]?key(?:[_-]?id)?|sess(?:ion)?[_-]?id",
  // Only as a whole word: `monkey` and `bypass` are no secrets.
  "(?<![a-z])(?:key|sig|auth|pass|pwd|otp|hmac)",
];
const TRACKER = /* @__PURE__ */ parameter("[?&](?:", TRACKERS, ")(?:=[^&#]*)?(?![^&#])");
/** Also in a fragment, and escaped inside a link that another one wraps. */
const SECRET_VALUE = /* @__PURE__ */ parameter("(=|%3D)(?<=(?:", SECRETS, ")(?:=|%3D))[^&#]*");
const HIGHLIGHT = ":~:";

/** The passage that a link highlights, as it follows the text that `smart` shows. */
export function highlightOf(suffix: string): string {
  const hash = suffix.indexOf("#");
  const start = hash < 0 ? -1 : suffix.indexOf(HIGHLIGHT, hash);
  return start < 0 ? "" : showSpaces(suffix.slice(start === hash + 1 ? hash : start));
}

/** The query and the fragment, less what names no page. */
export function withoutNoise(suffix: string): string {
  const hash = suffix.indexOf("#");
  const query = hash < 0 ? suffix : suffix.slice(0, hash);
  const fragment = hash < 0 ? "" : suffix.slice(hash).split(HIGHLIGHT, 1)[0]!;
  const kept = query.replace(TRACKER, "").replace(/^&/, "?") + (fragment === "#" ? "" : fragment);
  return kept.replace(SECRET_VALUE, "$1");
}

function parameter(before: string, names: string[], after: string): RegExp {
  return new RegExp(before + names.join("|") + after, "gi");
}
