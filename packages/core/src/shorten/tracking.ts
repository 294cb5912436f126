/** Parameters that say how a visitor came, and never to which page. */
const TRACKERS = [
  "utm_\\w*",
  // Click ids of advertisers and social networks.
  "(?:fb|g|d|tw|tt|y)clid|msclkid|[gw]braid|srsltid|igshid",
  // Mailings and analytics.
  "mc_[ce]id|mkt_tok|_hsenc|_hsmi|_g[al]",
];
const FRAGMENT_OR_TRACKER = /* @__PURE__ */ fragmentOrTrackerPattern();

export function withoutTracking(suffix: string): string {
  return suffix.replace(FRAGMENT_OR_TRACKER, "$1").replace(/^&/, "?");
}

function fragmentOrTrackerPattern(): RegExp {
  return new RegExp(`(#.*)|[?&](?:${TRACKERS.join("|")})(?:=[^&#]*)?(?![^&#])`, "gi");
}
