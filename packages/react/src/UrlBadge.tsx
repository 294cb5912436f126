import { toInput } from "@url-badge/core/internal";
import {
  forwardRef,
  type ForwardRefExoticComponent,
  memo,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import { root } from "./root.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/**
 * Shows a URL in little space and keeps it recognisable. It prefers `label`, falls back to the
 * shortened URL, and has the full address in its `title`.
 */
export const UrlBadge: ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> =
  /* @__PURE__ */ memo(
    /* @__PURE__ */ forwardRef<HTMLAnchorElement, UrlBadgeProps>(function UrlBadge(props, ref) {
      return hasUrlObject(props) ? withUrlAsText(props, ref) : root(props, ref);
    }),
    isUnchanged,
  );

/** A `URL` can change in place. So it always gets this far, and then its text is compared. */
function withUrlAsText(props: UrlBadgeProps, ref: Ref<HTMLAnchorElement>): ReactElement {
  return <UrlBadge {...props} url={toInput(props.url)} ref={ref} />;
}

function isUnchanged(before: UrlBadgeProps, now: UrlBadgeProps): boolean {
  const names = Object.keys({ ...before, ...now }) as (keyof UrlBadgeProps)[];
  return !hasUrlObject(now) && names.every((name) => Object.is(before[name], now[name]));
}

function hasUrlObject({ url }: UrlBadgeProps): boolean {
  return typeof url === "object" && url !== null;
}
