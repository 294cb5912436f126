import { copyFullUrls, UrlBadge } from "@url-badge/react";
import Linkify from "linkify-react";
import { useEffect } from "react";

// Chinese and Japanese put no space after a link, so the text is split at their punctuation.
const FULL_WIDTH = /([。、，．！？：；（）「」『』【】《》〈〉“”])/;

function renderUrl({ content }: { content: string }) {
  return <UrlBadge url={content} strategy="smart" stripWww wrap />;
}

const options = {
  render: { url: renderUrl },
  // A link needs `www.` or a slash, or README.md would be one.
  validate: { url: (text: string) => /^www\.|\//i.test(text) },
};

export function Chat({ messages }: { messages: string[] }) {
  useEffect(() => copyFullUrls(), []);
  return (
    <>
      {messages.map((text, i) => (
        <Linkify key={i} as="p" options={options}>
          {text.split(FULL_WIDTH)}
        </Linkify>
      ))}
    </>
  );
}
