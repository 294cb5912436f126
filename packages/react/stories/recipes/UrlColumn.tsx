import { formatUrlBadges, UrlBadge } from "@url-badge/react";

const FONT = { fontFamily: "monospace", fontSize: 13 };
/** In pixels: one character of that font, and the pill's padding and border. */
const CHARACTER = 8;
const PILL = 16;

export function UrlColumn({ urls, width }: { urls: string[]; width: number }) {
  const texts = formatUrlBadges(urls, (width - PILL) / CHARACTER, { exact: true });
  return (
    <div style={{ display: "grid", gap: 4, width }}>
      {urls.map((url, i) => (
        <UrlBadge key={i} url={url} text={texts[i]} style={FONT} />
      ))}
    </div>
  );
}
