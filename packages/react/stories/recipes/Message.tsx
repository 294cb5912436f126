import { UrlBadge } from "@url-badge/react";
import Linkify from "linkify-react";

function renderUrl({ content }: { content: string }) {
  return <UrlBadge url={content} strategy="smart" maxLength={30} />;
}

export function Message({ text }: { text: string }) {
  return <Linkify options={{ render: { url: renderUrl } }}>{text}</Linkify>;
}
