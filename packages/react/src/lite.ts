import { describeLite } from "@url-badge/core/internal";
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from "react";
import { wrapping } from "./content/wrapping.js";
import { createBadge } from "./createBadge.js";
import { renderRoot, type WithRootRef } from "./renderRoot.js";
import type { LiteProps } from "./UrlBadge.types.js";

export { formatUrlBadge } from "@url-badge/core/lite";
export type { LiteProps as UrlBadgeProps };

/**
 * Shows a URL in little space and keeps it recognisable. It has the default strategy, and always
 * wraps. For the other props, import it from `@url-badge/react`.
 */
export const UrlBadge: ForwardRefExoticComponent<LiteProps & RefAttributes<HTMLAnchorElement>> =
  /* @__PURE__ */ createBadge(Root);

function Root({
  url,
  maxLength,
  only,
  stripWww,
  ...props
}: LiteProps & WithRootRef): ReactElement | null {
  const shown = describeLite(url, maxLength ?? undefined, only, stripWww);
  return renderRoot(Object.assign(props, { wrap: true }), shown, wrapping);
}
