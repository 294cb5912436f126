// What the full entry adds to a badge that wraps. It stands apart, so that lite does not bundle it.
import type { BadgeDescription } from "@url-badge/core/internal";
import type { ReactElement, ReactNode } from "react";
import type { Content } from "./Content.js";
import { isAddress } from "./isAddress.js";
import { wrapping } from "./wrapping.js";

export const wrappingWithHost: Content<BadgeDescription> = /* @__PURE__ */ Object.assign(
  { labelWithHost },
  wrapping,
);

function labelWithHost(label: ReactNode, host: BadgeDescription): ReactElement {
  if (isAddress(label, host)) return wrapping.label(wrapping.url({ ...host, host: label }));
  return (
    <>
      {wrapping.label(label)}{" "}
      <span dir="ltr" translate="no">
        {wrapping.url(host)}
      </span>
    </>
  );
}
