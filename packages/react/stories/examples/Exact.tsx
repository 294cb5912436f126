import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import "@url-badge/react/styles.css";

const urls = [
  "http://example.com/docs",
  "https://example.com/docs/",
  "https://www.example.com/docs",
  "https://example.com/docs?utm_source=newsletter&utm_medium=email&utm_campaign=spring",
  "https://example.com/docs?utm_source=newsletter&utm_medium=email&utm_campaign=autumn",
];
const column = { display: "grid", alignContent: "start", gap: 10, margin: 0 };

export function Example() {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "1rem 2rem" }}>
      {[false, true].map((exact) => (
        <figure key={String(exact)} style={column}>
          <figcaption>{exact ? "with exact" : "without"}</figcaption>
          {formatUrlBadges(urls, 80, { exact, ellipsis: "…" }).map((text, i) => (
            <UrlBadge key={urls[i]} url={urls[i]} text={text} size="sm" wrap />
          ))}
        </figure>
      ))}
    </div>
  );
}
