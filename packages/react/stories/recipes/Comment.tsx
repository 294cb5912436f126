import { UrlBadge } from "@url-badge/react";
import type { ComponentProps } from "react";
import Markdown from "react-markdown";

function LinkWithHost({ href, children }: ComponentProps<"a">) {
  // A link that is written as `<https://…>` has no label of its own.
  const label = children === href ? undefined : children;
  return <UrlBadge url={href} label={label} withHost strategy="smart" wrap rel="nofollow ugc" />;
}

export function Comment({ markdown }: { markdown: string }) {
  return <Markdown components={{ a: LinkWithHost }}>{markdown}</Markdown>;
}
