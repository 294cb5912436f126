import { formatUrlBadges, UrlBadge, type UrlStrategy } from "@url-badge/react";
import { UrlBadge as LiteBadge } from "@url-badge/react/lite";
import "@url-badge/react/styles.css";
import "@url-badge/react/lite.css";
import { createRef, version } from "react";
import { createRoot } from "react-dom/client";

const url = "https://example.com/watch?v=1";
const strategy: UrlStrategy = "smart";
// @ts-expect-error If core's types had not travelled with the package, this would be allowed.
export const wrong = <UrlBadge url={url} strategy="middle" />;
// @ts-expect-error The lite badge has no options.
export const tooMuch = <LiteBadge url={url} strategy="smart" />;

createRoot(document.getElementById("root")!).render(
  <main data-react={version}>
    <UrlBadge url={url} strategy={strategy} ref={createRef<HTMLAnchorElement>()} />
    <UrlBadge url={url} text={formatUrlBadges([url])[0]} render={(props) => <a {...props} />} />
    <LiteBadge url={url} target="_blank" ref={createRef<HTMLAnchorElement>()} />
  </main>,
);
