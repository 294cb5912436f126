import { formatUrlBadge, formatUrlBadges, UrlBadge } from "@url-badge/react";

interface Props {
  site: string;
  pages: { url: string; views: number }[];
}

export function PageTable({ site, pages }: Props) {
  const urls = pages.map((page) => page.url);
  const paths = formatUrlBadges(urls, 26, { only: "path" });
  const isOwn = (url: string) => formatUrlBadge(url, Infinity, { only: "host" }) === site;
  return (
    <table>
      <tbody>
        {pages.map(({ url, views }, i) => (
          <tr key={url}>
            <td style={{ whiteSpace: "nowrap" }}>
              {isOwn(url) ? (
                <UrlBadge url={url} text={paths[i]} only="path" />
              ) : (
                <UrlBadge url={url} strategy="smart" maxLength={26} />
              )}
            </td>
            <td>{views} views</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
