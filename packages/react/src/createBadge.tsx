import { toInput } from "@url-badge/core/internal";
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type FunctionComponent,
  memo,
  type Ref,
  type RefAttributes,
} from "react";
import { isBlank } from "./nodes.js";
import type { WithRootRef } from "./renderRoot.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/**
 * Makes the public component around a root. It forwards `ref`, turns a blank label into
 * `undefined`, and skips a second render with the same props.
 */
export function createBadge(
  Root: FunctionComponent<UrlBadgeProps & WithRootRef>,
): ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> {
  const MemoRoot = memo(Root);
  const Badge = forwardRef((props: UrlBadgeProps, ref: Ref<HTMLAnchorElement>) => {
    const { url, label, render } = props;
    return (
      <MemoRoot
        // The ref comes first, as V8 is many times slower to add to an object that starts with a
        // spread.
        rootRef={ref}
        {...props}
        // A `URL` object can change in place, so the memo compares its text.
        url={toInput(url)}
        label={isBlank(label) ? undefined : label}
        // `render` may read any state, so it must always run. A new function gets past the memo.
        render={render && ((link) => render(link))}
      />
    );
  });
  Badge.displayName = "UrlBadge";
  return Badge;
}
