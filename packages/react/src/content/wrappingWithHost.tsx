// What the full entry adds to a badge that wraps. It stands apart, so that lite does not bundle it.
import type { BadgeDescription } from "@url-badge/core/internal";
import type { ReactElement, ReactNode } from "react";
import { mapText } from "../nodes.js";
import { markSeams } from "./breaks.js";
import { isAddress } from "./isAddress.js";
import { wrapping } from "./wrapping.js";

/**
 * Direction controls could end the label's isolate, or leave it open, and so turn the page's own
 * text around.
 */
const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;
/** A run of blanks, or one line break, could push the host out of sight. */
const GAP = /[\s\p{Cc}\u2800\u3164][\s\p{Cc}\p{DI}\u2800]+|[\p{Cc}\u2028\u2029]/gu;

export function wrappingWithHost(label: ReactNode, host: BadgeDescription): ReactElement {
  // A link's address stands in for a missing host, and may break between its words.
  const marked = host.whole.host ? host : { ...host, host: markSeams(host.host, false) };
  if (isAddress(label, host)) return wrapping.label(wrapping.url(marked));
  return (
    <>
      {wrapping.label(label)}{" "}
      <span dir="ltr" translate="no">
        {wrapping.url(marked)}
      </span>
    </>
  );
}

/** A stranger's label shares the page's own lines, so it loses what would reach beyond itself. */
export function keepInPlace(label: ReactNode): ReactNode {
  return mapText(label, (text) => text.replace(DIRECTION_CONTROL, "").replace(GAP, " "));
}
