import type { BadgeDescription } from "@url-badge/core/internal";
import type { ReactNode } from "react";

/** Whether a label is the link's own address, which `withHost` need not repeat. */
export function isAddress(label: ReactNode, { whole }: BadgeDescription): label is string {
  return typeof label === "string" && [label, `mailto:${label}`].includes(whole.rest);
}
