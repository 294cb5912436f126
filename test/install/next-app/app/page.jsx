import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import Link from "next/link";

const urls = [2025, 2026].map((year) => `https://example.com/reports/${year}/quarterly-summary`);

export default function Page() {
  const texts = formatUrlBadges(urls, 30);
  return (
    <main>
      {urls.map((url, i) => (
        <UrlBadge key={url} url={url} text={texts[i]} />
      ))}
      <UrlBadge url="/docs/start" render={(props) => <Link {...props} />} />
    </main>
  );
}
