export { describeUrl, formatUrlBadge } from "./describeUrl.js";
export { formatUrlBadges } from "./formatUrlBadges.js";
export { DEFAULT_MAX_LENGTH } from "./base/limit.js";
export { truncateMiddle } from "./shorten/truncateMiddle.js";
export type { UrlDescription, UrlInput, UrlOptions, UrlStrategy } from "./base/types.js";
