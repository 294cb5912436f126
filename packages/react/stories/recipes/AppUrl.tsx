import { UrlBadge, type UrlBadgeProps, type UrlBadgeRenderProps } from "@url-badge/react";
import { Link } from "react-router";

function renderLink({ href, ...props }: UrlBadgeRenderProps) {
  if (/^[/?]/.test(href)) return <Link to={href} {...props} />;
  const newTab = /^https?:/i.test(href) && { target: "_blank", rel: "noopener noreferrer" };
  return <a href={href} {...newTab} {...props} />;
}

export function AppUrl({ strategy = "smart", variant = "outline", ...props }: UrlBadgeProps) {
  return <UrlBadge strategy={strategy} variant={variant} render={renderLink} {...props} />;
}
