import { toInput } from "@url-badge/core/internal";
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type FunctionComponent,
  memo,
  type Ref,
  type RefAttributes,
} from "react";
import type { WithRootRef } from "./toRoot.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/** Gives a root a `ref`, and spares it a second render with the same props. */
export function toBadge(
  Root: FunctionComponent<UrlBadgeProps & WithRootRef>,
): ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> {
  const MemoRoot = memo(Root);
  // Two props can stay the same and yet mean something new, so the memo must not see them as given.
  const Badge = forwardRef((props: UrlBadgeProps, ref: Ref<HTMLAnchorElement>) => {
    const { url, render } = props;
    return (
      <MemoRoot
        // First, as V8 is many times slower to add to an object that starts with a spread.
        rootRef={ref}
        {...props}
        // A `URL` can change in place.
        url={toInput(url)}
        // This may read any state. A new function is never equal, so it is always called.
        render={render && ((link) => render(link))}
      />
    );
  });
  Badge.displayName = "UrlBadge";
  return Badge;
}
