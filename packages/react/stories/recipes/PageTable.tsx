import { describeUrl, formatUrlBadges, UrlBadge } from "@url-badge/react";

interface Props {
  site: string;
  pages: { url: string; views: number }[];
}

const hostOf = (url: string) => describeUrl(url, Infinity).host.replace(/^www\./, "");

export function PageTable({ site, pages }: Props) {
  const urls = pages.map((page) => page.url);
  const paths = formatUrlBadges(urls, 40, { only: "path" });
  return (
    <table>
      <tbody>
        {pages.map(({ url, views }, i) => (
          <tr key={url}>
            <td>
              {["", hostOf(site)].includes(hostOf(url)) ? (
                <UrlBadge url={url} text={paths[i]} only="path" wrap />
              ) : (
                <UrlBadge url={url} strategy="smart" wrap />
              )}
            </td>
            <td style={{ whiteSpace: "nowrap" }}>{views} views</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
