import { clsx } from "clsx/lite";
import type { AnchorHTMLAttributes } from "react";

type Attributes = AnchorHTMLAttributes<HTMLAnchorElement>;

const LINK_ONLY = /^(target|rel|download|ping|referrer|href)/;

/** The consumer's attributes that may reach the root. Its `href` always comes from `url`. */
export function forRoot(attributes: Attributes, isLink: boolean): Attributes {
  const passed: Attributes = Object.fromEntries(
    Object.entries(attributes).filter(([name]) =>
      isLink ? name !== "href" : !LINK_ONLY.test(name),
    ),
  );
  return passed.target === "_blank"
    ? { ...passed, rel: clsx(passed.rel, "noopener noreferrer") }
    : passed;
}
