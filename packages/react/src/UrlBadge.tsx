import { describeBadge, hostAlone } from "@url-badge/core/internal";
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from "react";
import { oneLine, oneLineWithHost } from "./content/oneLine.js";
import { wrapping, wrappingWithHost } from "./content/wrapping.js";
import { isBlank } from "./nodes.js";
import { toBadge } from "./toBadge.js";
import { toRoot, type WithRootRef } from "./toRoot.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/** More than any box holds. With no limit, a 2 MB URL would put 4 MB into the text and `aria-label`. */
const FIT_LIMIT = 10_000;

/**
 * Shows a URL in little space and keeps it recognisable. It prefers `label`, falls back to the
 * shortened URL, and has the full address in its `title`.
 */
export const UrlBadge: ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> =
  /* @__PURE__ */ toBadge(Root);

function Root({
  url,
  maxLength,
  strategy,
  ellipsis,
  allowedSchemes,
  only,
  withHost,
  text,
  ...props
}: UrlBadgeProps & WithRootRef): ReactElement | null {
  const limit = maxLength ?? (props.fit ? FIT_LIMIT : undefined);
  const hasLabel = !isBlank(props.label);
  const options = { strategy, ellipsis, allowedSchemes, only };
  const shown = describeBadge(url, limit, options, hasLabel || isBlank(text) ? undefined : text);

  const [content, pair] = props.wrap ? [wrapping, wrappingWithHost] : [oneLine, oneLineWithHost];
  const host = hasLabel && withHost && hostAlone(shown);
  return toRoot(props, shown, host ? { ...content, label: (label) => pair(label, host) } : content);
}
