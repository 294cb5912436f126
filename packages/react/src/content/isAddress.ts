import type { BadgeDescription } from "@url-badge/core/internal";
import type { ReactNode } from "react";

/** A label that is the link's own address is drawn once. */
export function isAddress(label: ReactNode, { whole }: BadgeDescription): label is string {
  return typeof label === "string" && [label, `mailto:${label}`].includes(whole.rest);
}
