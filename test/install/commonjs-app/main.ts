import { formatUrlBadge } from "@url-badge/core";
import { formatUrlBadge as formatLite } from "@url-badge/core/lite";
import { UrlBadge } from "@url-badge/react";
import { UrlBadge as LiteBadge } from "@url-badge/react/lite";

console.log(formatUrlBadge("https://example.com/a"), typeof UrlBadge);
console.log(formatLite("https://example.com/a"), typeof LiteBadge);
