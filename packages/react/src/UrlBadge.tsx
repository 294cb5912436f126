import { toInput } from "@url-badge/core/internal";
import {
  forwardRef,
  type ForwardRefExoticComponent,
  memo,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from "react";
import { Root } from "./Root.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

const MemoRoot = /* @__PURE__ */ memo(Root);

/**
 * Shows a URL in little space and keeps it recognisable. It prefers `label`, falls back to the
 * shortened URL, and has the full address in its `title`.
 */
export const UrlBadge: ForwardRefExoticComponent<UrlBadgeProps & RefAttributes<HTMLAnchorElement>> =
  /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(toMemoRoot), {
    displayName: "UrlBadge",
  });

/** Two props can stay the same and yet mean something new, so the memo must not see them as given. */
function toMemoRoot(props: UrlBadgeProps, ref: Ref<HTMLAnchorElement>): ReactElement {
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
}
