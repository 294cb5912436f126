import { formatUrlBadges, UrlBadge } from "@url-badge/react";

export function PageTable({ pages }: { pages: { url: string; views: number }[] }) {
  const urls = pages.map((page) => page.url);
  const texts = formatUrlBadges(urls, 26, { only: "path" });
  return (
    <table>
      <tbody>
        {pages.map(({ url, views }, i) => (
          <tr key={url}>
            <td style={{ whiteSpace: "nowrap" }}>
              <UrlBadge url={url} text={texts[i]} only="path" />
            </td>
            <td>{views} views</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
