import { describeUrl, UrlBadge } from "@url-badge/react";
import type { ComponentProps } from "react";
import Markdown, { type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";

// Leaves room for a comma or a bracket after a badge that fills its line.
const style = { maxWidth: "calc(100% - 3ch)" };
const read = (url: string) => describeUrl(url, Infinity, { strategy: "smart" }).text;

function MarkdownLink({ node: _, ...props }: ComponentProps<"a"> & ExtraProps) {
  const { href = "", children } = props;
  const isBare =
    /^https?:/i.test(href) && typeof children === "string" && read(children) === read(href);
  return isBare ? <UrlBadge url={href} strategy="smart" style={style} /> : <a {...props} />;
}

export function Post({ markdown }: { markdown: string }) {
  return (
    <Markdown remarkPlugins={[remarkGfm]} components={{ a: MarkdownLink }}>
      {markdown}
    </Markdown>
  );
}
