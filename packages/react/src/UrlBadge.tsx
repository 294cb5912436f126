import { describeBadge, hostAlone } from "@url-badge/core/internal";
import { clsx } from "clsx/lite";
import { forwardRef } from "react";
import { forRoot } from "./attributes.js";
import { isBlank } from "./isBlank.js";
import { decoration, labelText, urlText } from "./parts.js";
import type { UrlBadgeProps } from "./UrlBadge.types.js";

/**
 * Shows a URL in little space and keeps it recognisable. It prefers `label`, falls back to the
 * shortened URL, and has the full address in its `title`.
 */
export const UrlBadge = /* @__PURE__ */ forwardRef<HTMLAnchorElement, UrlBadgeProps>(
  function UrlBadge(
    {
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
      ...attributes
    },
    ref,
  ) {
    const limit = maxLength ?? (fit ? Infinity : undefined);
    const shown = describeBadge(url, limit, { strategy, ellipsis, allowedSchemes, only }, text);
    const hasLabel = !isBlank(label);
    const { title } = shown.address;
    if (!title && !hasLabel) return null;

    const href = link ? shown.address.href : undefined;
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
            : urlText(shown, fit, Boolean(href))}
          {decoration("end-icon", endIcon)}
        </>
      ),
      ...(ref && { ref }),
      ...forRoot(attributes, Boolean(href)),
    };

    if (!href) return <span {...props} />;
    return render ? render({ ...props, href }) : <a {...props} />;
  },
);

/** A data attribute that is present or absent, never `"false"`. */
function flag(isSet: boolean | undefined): "" | undefined {
  return isSet ? "" : undefined;
}
