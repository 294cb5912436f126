import { describeUrl } from "@url-badge/core";
import { describeText } from "@url-badge/core/internal";
import { clsx } from "clsx/lite";
import { forwardRef } from "react";
import { forRoot } from "./attributes.js";
import { fittingText, urlText } from "./parts.js";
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
      label,
      text,
      link = true,
      fit,
      icon,
      variant,
      size,
      render,
      className,
      ...attributes
    },
    ref,
  ) {
    const options = { strategy, ellipsis, allowedSchemes };
    const shown = text
      ? describeText(url, text, options)
      : describeUrl(url, maxLength ?? (fit ? Infinity : undefined), options);
    const hasLabel = typeof label === "string" ? label.trim() : label || label === 0;
    if (!shown.title && !hasLabel) return null;

    const href = link ? shown.href : undefined;
    const content = hasLabel ? (
      <span data-part="label">{label}</span>
    ) : fit ? (
      fittingText(shown, ellipsis)
    ) : (
      urlText(shown)
    );
    const props = {
      className: clsx("url-badge", className),
      title: shown.title || undefined,
      dir: hasLabel ? "auto" : "ltr",
      href,
      translate: hasLabel ? undefined : ("no" as const),
      "data-truncated": flag(!hasLabel && shown.truncated),
      // Browsers put spaces between flex items when they name a link.
      "aria-label": !hasLabel && fit && href ? shown.text : undefined,
      "data-fit": flag(fit),
      "data-size": size,
      "data-variant": variant,
      // `copyFullUrls` reads the title, unless the consumer may have changed it.
      "data-url": render || "title" in attributes ? shown.title : undefined,
      children: (
        <>
          {icon ? (
            <span data-part="icon" aria-hidden>
              {icon}
            </span>
          ) : null}
          {content}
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
