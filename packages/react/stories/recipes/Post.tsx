import { describeUrl, UrlBadge } from "@url-badge/react";
import { Children, type ComponentProps } from "react";
import Markdown, { type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";

// Chinese and Japanese put no space after a link, so Markdown would read on past their punctuation.
// A comment ends the link there, and is taken out again once the text is parsed.
const FULL_WIDTH = "。、，．！？：；（）「」『』【】《》〈〉“”";
const LINK_BEFORE_PUNCTUATION = new RegExp(
  `(https?://|www\\.)(?<!<[^\\s<>]{0,2000})[^\\s<${FULL_WIDTH}]{1,2000}(?=[${FULL_WIDTH}])`,
  "gi",
);
const END = "<!--link-end-->";

const TEXT_FIELDS = ["value", "url", "alt", "title"] as const;
type Node = { [field in (typeof TEXT_FIELDS)[number]]?: string } & { children?: Node[] };

function removeEnds(node: Node) {
  for (const field of TEXT_FIELDS) node[field] &&= node[field].replaceAll(END, "");
  node.children?.forEach(removeEnds);
}

const read = (url: string) => describeUrl(url, Infinity, { strategy: "smart" }).text;

function MarkdownLink({ node: _, ...props }: ComponentProps<"a"> & ExtraProps) {
  const { href = "", children } = props;
  const text = Children.toArray(children).join("");
  const isBare = /^https?:/i.test(href) && read(text) === read(href);
  return isBare ? <UrlBadge url={href} strategy="smart" stripWww wrap /> : <a {...props} />;
}

export function Post({ markdown }: { markdown: string }) {
  return (
    <Markdown remarkPlugins={[remarkGfm, () => removeEnds]} components={{ a: MarkdownLink }}>
      {markdown.replace(LINK_BEFORE_PUNCTUATION, `$&${END}`)}
    </Markdown>
  );
}
