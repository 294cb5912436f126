import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import "@url-badge/react/styles.css";

const urls = [
  "https://example.com/reports/2025/emea/revenue/quarterly-summary",
  "https://example.com/reports/2025/apac/revenue/quarterly-summary",
  "https://example.com/reports/2026/emea/revenue/quarterly-summary",
  "https://example.com/reports/2026/apac/revenue/quarterly-summary",
];
const texts = formatUrlBadges(urls, 32);
const column = { display: "grid", gap: 10, margin: 0 };

export function Example() {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "1rem 2rem" }}>
      {(["balanced", "smart"] as const).map((strategy) => (
        <figure key={strategy} style={column}>
          <figcaption>{strategy}</figcaption>
          {urls.map((url) => (
            <UrlBadge key={url} url={url} maxLength={32} strategy={strategy} size="sm" />
          ))}
        </figure>
      ))}
      <figure style={column}>
        <figcaption>as a list</figcaption>
        {urls.map((url, i) => (
          <UrlBadge key={url} url={url} text={texts[i]} size="sm" />
        ))}
      </figure>
    </div>
  );
}
