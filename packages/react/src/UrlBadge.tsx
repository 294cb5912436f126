import { clsx } from "clsx/lite";
import { forwardRef } from "react";
import { describeUrl } from "./core.js";
import { withText } from "./listText.js";
import type { UrlBadgeProps, UrlBadgeRenderProps } from "./UrlBadge.types.js";
import { fittingText, inOrder, part } from "./parts.js";

const LINK_ONLY = /^(href|target|rel|download|ping|referrer)/;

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
      ellipsis = "...",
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
    const shown = text
      ? withText(describeUrl(url, Infinity, { strategy: "smart", allowedSchemes }), text)
      : describeUrl(url, maxLength ?? (fit ? Infinity : undefined), {
          strategy,
          ellipsis,
          allowedSchemes,
        });
    const hasLabel = typeof label === "string" ? label.trim() : label || label === 0;
    if (!shown.title && !hasLabel) return null;

    const href = link ? shown.href : undefined;
    const children = hasLabel
      ? [part("label", label)]
      : fit
        ? [fittingText(shown, ellipsis)]
        : [part("host", inOrder(shown.host)), inOrder(shown.rest)];
    if (icon) children.unshift(part("icon", icon, true));
    const props: Partial<UrlBadgeRenderProps> & Record<string, unknown> = {
      className: clsx("url-badge", className),
      title: shown.title || undefined,
      dir: hasLabel ? "auto" : "ltr",
      href,
      children,
    };
    if (!hasLabel) {
      props.translate = "no";
      if (shown.truncated) props["data-truncated"] = "";
      // Browsers put spaces between flex items when they name a link.
      if (fit && href) props["aria-label"] = shown.text;
    }
    if (ref) props.ref = ref;
    if (fit) props["data-fit"] = "";
    if (size) props["data-size"] = size;
    if (variant) props["data-variant"] = variant;
    // `copyFullUrls` reads the title, unless the consumer may have changed it.
    if (render || "title" in attributes) props["data-url"] = shown.title;
    for (const name in attributes) {
      if (href ? name !== "href" : !LINK_ONLY.test(name))
        props[name] = attributes[name as keyof typeof attributes];
    }
    if (props.target === "_blank") props.rel = clsx(props.rel, "noopener noreferrer");

    const Root = href ? "a" : "span";
    return href && render ? render(props as UrlBadgeRenderProps) : <Root {...props} />;
  },
);
