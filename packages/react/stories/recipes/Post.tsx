import { describeUrl, UrlBadge } from "@url-badge/react";
import type { ComponentProps } from "react";
import Markdown, { type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";

const FULL_WIDTH = /[。、，．！？：；（）「」『』【】《》〈〉“”]/;

const read = (url: string) => describeUrl(url, Infinity, { strategy: "smart" }).text;
const badge = (url: string) => <UrlBadge url={url} strategy="smart" wrap />;

function MarkdownLink({ node, ...props }: ComponentProps<"a"> & ExtraProps) {
  const { href = "", children: text } = props;
  if (!/^https?:/i.test(href) || typeof text !== "string") return <a {...props} />;

  // Chinese and Japanese put no space after a link, so one with no brackets ends at their punctuation.
  const { start, end } = node?.position ?? {};
  const hasBrackets = (end?.offset ?? 0) - (start?.offset ?? 0) > text.length;
  const stop = hasBrackets ? -1 : text.search(FULL_WIDTH);
  if (stop < 0) return read(text) === read(href) ? badge(href) : <a {...props} />;
  return (
    <>
      {badge(text.slice(0, stop))}
      {text.slice(stop)}
    </>
  );
}

export function Post({ markdown }: { markdown: string }) {
  return (
    <Markdown remarkPlugins={[remarkGfm]} components={{ a: MarkdownLink }}>
      {markdown}
    </Markdown>
  );
}
