import { describeBadge, hostAlone } from "@url-badge/core/internal";
import { clsx } from "clsx/lite";
import type { ReactElement, Ref } from "react";
import { forRoot } from "./attributes.js";
import { isBlank } from "./isBlank.js";
import { decoration, labelText, urlText } from "./parts.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/** More than any box holds. With no limit, a 2 MB URL would put 4 MB into the text and `aria-label`. */
const FIT_LIMIT = 10_000;

interface RootProps extends UrlBadgeProps {
  /** Not `ref`, which React 18 would keep from a plain function. */
  rootRef: Ref<HTMLAnchorElement>;
}

/** The badge's link or span, with all that is in it. */
export function Root({
  url,
  maxLength,
  strategy,
  ellipsis,
  allowedSchemes,
  only,
  label,
  withHost,
  text,
  link = true,
  fit,
  icon,
  endIcon,
  variant,
  size,
  render,
  className,
  rootRef: ref,
  ...attributes
}: RootProps): ReactElement | null {
  const limit = maxLength ?? (fit ? FIT_LIMIT : undefined);
  const hasLabel = !isBlank(label);
  const options = { strategy, ellipsis, allowedSchemes, only };
  const shown = describeBadge(url, limit, options, hasLabel ? undefined : text);
  const { title } = shown.address;
  if (!title && !hasLabel) return null;

  const href = link ? shown.address.href : undefined;
  // Jest 29's jsdom would name the link "a.test /b", so it gets an `aria-label`. That would hide any
  // text that `render` adds, so there the inner span gets it. ARIA prohibits naming a span, but
  // a role on it would be read out too, so with `render` there is no valid way to keep both names.
  const name = href && !hasLabel ? shown.host + shown.rest : undefined;
  const props = {
    className: clsx("url-badge", className),
    title: title || undefined,
    dir: hasLabel ? "auto" : "ltr",
    href,
    translate: hasLabel ? undefined : ("no" as const),
    "data-truncated": flag(!hasLabel && shown.truncated),
    "data-fit": flag(fit),
    "data-size": size,
    "data-variant": variant,
    // `copyFullUrls` reads the title, unless the consumer may have changed it.
    "data-url": render || attributes.title !== undefined ? title : undefined,
    children: (
      <>
        {decoration("icon", icon)}
        {hasLabel
          ? labelText(label, withHost ? hostAlone(shown) : undefined)
          : urlText(shown, fit, render && name)}
        {decoration("end-icon", endIcon)}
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
