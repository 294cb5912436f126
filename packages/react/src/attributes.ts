import { clsx } from "clsx/lite";
import type { AnchorHTMLAttributes } from "react";

type Attributes = AnchorHTMLAttributes<HTMLAnchorElement>;

const LINK_ONLY = /^(target|rel|download|ping|referrer|href)/;

/** The consumer's attributes that reach the root. An `undefined` one was not given. */
export function forRoot(attributes: Attributes, isLink: boolean): Attributes {
  const reaches = ([name, value]: [string, unknown]) =>
    value !== undefined && (isLink ? name !== "href" : !LINK_ONLY.test(name));
  const passed: Attributes = Object.fromEntries(Object.entries(attributes).filter(reaches));
  return passed.target === "_blank"
    ? { ...passed, rel: clsx(passed.rel, "noopener noreferrer") }
    : passed;
}
