import { formatUrlBadge } from "@url-badge/core";
import { UrlBadge } from "@url-badge/react";

console.log(formatUrlBadge("https://example.com/a"), typeof UrlBadge);
