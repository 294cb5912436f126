/** The fragment, to be kept, or a parameter that says how a visitor came and never to which page. */
const TRACKING =
  /(#.*)|[?&](utm_\w*|(fb|g|d|tw|tt|y)clid|msclkid|[gw]braid|srsltid|igshid|mc_[ce]id|mkt_tok|_g[al]|_hsenc|_hsmi)(=[^&#]*)?(?![^&#])/gi;

export function withoutTracking(suffix: string): string {
  return suffix.replace(TRACKING, "$1").replace(/^&/, "?");
}
