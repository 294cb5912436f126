import { UrlBadge, type UrlBadgeProps, type UrlBadgeRenderProps } from "@url-badge/react";
import { Link } from "react-router";

function renderLink({ href, ...props }: UrlBadgeRenderProps) {
  if (href.startsWith("/")) return <Link to={href} {...props} />;
  return <a href={href} target="_blank" rel="noopener noreferrer" {...props} />;
}

export function AppUrl({ strategy = "smart", variant = "outline", ...props }: UrlBadgeProps) {
  return <UrlBadge strategy={strategy} variant={variant} render={renderLink} {...props} />;
}
