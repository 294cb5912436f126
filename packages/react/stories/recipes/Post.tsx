import { describeUrl, UrlBadge } from "@url-badge/react";
import type { ComponentProps } from "react";
import Markdown, { type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";

const read = (url: string) => describeUrl(url, Infinity, { strategy: "smart" }).text;

function MarkdownLink({ node: _, ...props }: ComponentProps<"a"> & ExtraProps) {
  const { href = "", children } = props;
  const isBare =
    /^https?:/i.test(href) && typeof children === "string" && read(children) === read(href);
  return isBare ? <UrlBadge url={href} strategy="smart" wrap /> : <a {...props} />;
}

export function Post({ markdown }: { markdown: string }) {
  return (
    <Markdown remarkPlugins={[remarkGfm]} components={{ a: MarkdownLink }}>
      {markdown}
    </Markdown>
  );
}
