import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import "@url-badge/react/styles.css";

const urls = [
  "https://example.com/finance/reports/2025/emea/revenue/by-product/quarterly-summary",
  "https://example.com/finance/reports/2025/apac/revenue/by-product/quarterly-summary",
  "https://example.com/finance/reports/2026/emea/revenue/by-product/quarterly-summary",
  "https://example.com/finance/reports/2026/apac/revenue/by-product/quarterly-summary",
];
const MAX_LENGTH = 48;
const ELLIPSIS = "…";
const texts = formatUrlBadges(urls, MAX_LENGTH, { ellipsis: ELLIPSIS });
const column = { display: "grid", gap: 10, margin: 0 };

export function Example() {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "1rem 2rem" }}>
      {(["balanced", "smart"] as const).map((strategy) => (
        <figure key={strategy} style={column}>
          <figcaption>{strategy}</figcaption>
          {urls.map((url) => (
            <UrlBadge
              key={url}
              url={url}
              maxLength={MAX_LENGTH}
              ellipsis={ELLIPSIS}
              strategy={strategy}
              size="sm"
              wrap
            />
          ))}
        </figure>
      ))}
      <figure style={column}>
        <figcaption>as a list</figcaption>
        {urls.map((url, i) => (
          <UrlBadge key={url} url={url} text={texts[i]} size="sm" wrap />
        ))}
      </figure>
    </div>
  );
}
