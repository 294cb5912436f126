import { describeUrl, formatUrlBadges, UrlBadge } from "@url-badge/react";

interface Props {
  site: string;
  pages: { url: string; views: number }[];
  exact?: boolean;
}

const hostOf = (url: string) => describeUrl(url, Infinity, { stripWww: true }).host;

export function PageTable({ site, pages, exact }: Props) {
  const isOwn = (url: string) => ["", hostOf(site)].includes(hostOf(url));
  // A row is `false` in the list that it is not part of, so that both keep the table's order.
  const own = pages.map(({ url }) => isOwn(url) && url);
  const others = pages.map(({ url }) => !isOwn(url) && url);
  // The rows wrap, so they can be long enough for every difference.
  const paths = formatUrlBadges(own, 80, { ellipsis: "…", exact, only: "path" });
  const addresses = formatUrlBadges(others, 100, { ellipsis: "…", exact });
  return (
    <table>
      <tbody>
        {pages.map(({ url, views }, i) => (
          <tr key={url}>
            <td>
              {own[i] ? (
                <UrlBadge url={url} text={paths[i]} only="path" wrap />
              ) : (
                <UrlBadge url={url} text={addresses[i]} wrap />
              )}
            </td>
            <td style={{ whiteSpace: "nowrap" }}>{views} views</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
