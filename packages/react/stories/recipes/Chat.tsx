import { copyFullUrls, UrlBadge } from "@url-badge/react";
import Linkify from "linkify-react";
import { useEffect } from "react";

function renderUrl({ content }: { content: string }) {
  return <UrlBadge url={content} strategy="smart" maxLength={40} />;
}

const options = {
  render: { url: renderUrl },
  // Or README.md would be a link.
  validate: { url: (text: string) => /^([a-z]+:|www\.)/i.test(text) },
};

export function Chat({ messages }: { messages: string[] }) {
  useEffect(() => copyFullUrls(), []);
  return messages.map((text, i) => (
    <Linkify key={i} as="p" options={options}>
      {text}
    </Linkify>
  ));
}
