import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import { UrlBadge as LiteBadge } from "@url-badge/react/lite";
import { AppUrl } from "./AppUrl.jsx";

const urls = [2025, 2026].map((year) => `https://example.com/reports/${year}/quarterly-summary`);

export default function Page() {
  const texts = formatUrlBadges(urls, 30);
  return (
    <main>
      {urls.map((url, i) => (
        <UrlBadge key={url} url={url} text={texts[i]} />
      ))}
      <AppUrl url="/docs/start" />
      <AppUrl url="example.org" />
      <LiteBadge url={urls[0]} />
    </main>
  );
}
