import type { Shown } from "@url-badge/core/internal";
import { clsx } from "clsx/lite";
import type { ReactElement, Ref } from "react";
import { forRoot } from "./attributes.js";
import type { Content } from "./content/Content.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

export interface WithRootRef {
  /** The consumer's `ref`. It has another name, as React 18 passes no `ref` to a plain function. */
  rootRef: Ref<HTMLAnchorElement>;
}

/** The badge's link or span, with all that is in it. */
export function renderRoot<Url extends Shown>(
  {
    label,
    link = true,
    fit,
    wrap,
    icon,
    endIcon,
    variant,
    size,
    render,
    className,
    rootRef: ref,
    ...attributes
  }: Omit<UrlBadgeProps, "url"> & WithRootRef,
  shown: Url,
  content: Content<Url>,
  /** Whether a host that is drawn beside the label was cut. */
  isHostCut?: boolean,
): ReactElement | null {
  const hasLabel = label !== undefined;
  const { title } = shown.address;
  if (!title && !hasLabel) return null;

  const href = link ? shown.address.href : undefined;
  // The link gets an `aria-label`, as Jest 29's jsdom would name it "a.test /b". With `render`, that
  // would hide any text that the consumer adds, so the inner span gets the label instead. ARIA
  // prohibits a label on a span, but a role that allowed one would be read out too.
  const name = href && !hasLabel ? shown.host + shown.rest : undefined;
  const text = hasLabel ? content.label(label) : content.url(shown, render && name, fit);
  const props = {
    className: clsx("url-badge", className),
    title: title || undefined,
    dir: hasLabel ? "auto" : "ltr",
    href,
    translate: hasLabel ? undefined : ("no" as const),
    "data-truncated": flag(hasLabel ? isHostCut : shown.truncated),
    "data-fit": flag(fit),
    "data-wrap": flag(wrap),
    "data-size": size,
    "data-variant": variant,
    // `copyFullUrls` reads the URL from the title, or from here if the consumer may have changed that.
    "data-url": render || attributes.title !== undefined ? title : undefined,
    children: (
      <>
        {icon ? content.icon("icon", icon) : null}
        {text}
        {endIcon ? content.icon("end-icon", endIcon) : null}
      </>
    ),
    ...(!render && { "aria-label": name }),
    ...(ref && { ref }),
    ...forRoot(attributes, Boolean(href)),
  };

  if (!href) return <span {...props} />;
  return render ? render({ ...props, href }) : <a {...props} />;
}

/** A data attribute that is present or absent, never `"false"`. */
function flag(isSet: boolean | undefined): "" | undefined {
  return isSet ? "" : undefined;
}
