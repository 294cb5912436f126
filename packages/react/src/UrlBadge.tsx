import { type BadgeDescription, describeBadge, hostAlone } from "@url-badge/core/internal";
import { clsx } from "clsx/lite";
import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from "react";
import { isAddress } from "./content/isAddress.js";
import { oneLine, oneLineWithHost } from "./content/oneLine.js";
import { wrapping } from "./content/wrapping.js";
import { keepInPlace, wrappingWithHost } from "./content/wrappingWithHost.js";
import { isBlank } from "./nodes.js";
import { createBadge } from "./createBadge.js";
import { renderRoot, type WithRootRef } from "./renderRoot.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/** More than any box holds. With no limit, a 2 MB URL would put 4 MB into the text and `aria-label`. */
const FIT_LIMIT = 10_000;

/**
 * Shows a URL in little space and keeps it recognisable. It prefers `label`, falls back to the
 * shortened URL, and has the full address in its `title`.
 */
export const UrlBadge: ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> =
  /* @__PURE__ */ createBadge(Root);

function Root({
  url,
  maxLength,
  strategy,
  ellipsis,
  allowedSchemes,
  only,
  stripWww,
  withHost,
  text,
  ...props
}: UrlBadgeProps & WithRootRef): ReactElement | null {
  const limit = maxLength ?? (props.fit ? FIT_LIMIT : undefined);
  const hasLabel = props.label !== undefined;
  const options = { strategy, ellipsis, allowedSchemes, only, stripWww };
  const shown = describeBadge(url, limit, options, hasLabel || isBlank(text) ? undefined : text);
  const content = props.wrap ? wrapping : oneLine;
  if (!hasLabel || !withHost) return renderRoot(props, shown, content);

  if (props.wrap) props.label = keepInPlace(props.label);
  const host = hostBeside(props.label, shown);
  if (!host) {
    // A label that stands alone would be bold, and so read as the real host.
    props.className = clsx("_ub-quiet", props.className);
    return renderRoot(props, shown, content);
  }
  const draw = props.wrap ? wrappingWithHost : oneLineWithHost;
  const label = (label: ReactNode) => draw(label, host);
  return renderRoot(props, shown, { ...content, label }, host.truncated);
}

/** A label that is the link's own address stands in for the host, and no limit cuts a label. */
function hostBeside(label: ReactNode, shown: BadgeDescription): BadgeDescription | undefined {
  const host = hostAlone(shown);
  return host && isAddress(label, host) ? { ...host, host: label, truncated: false } : host;
}
