export * from "@url-badge/core";
export { copyFullUrls } from "./copy/copyFullUrls.js";
export { isCut } from "./cut/isCut.js";
export { UrlBadge } from "./UrlBadge.js";
export type { UrlBadgeProps, UrlBadgeRenderProps } from "./UrlBadge.types.js";
