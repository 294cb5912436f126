import { formatUrlBadges, UrlBadge } from "@url-badge/react";

export function PageTable({ pages }: { pages: { url: string; views: number }[] }) {
  const urls = pages.map((page) => page.url);
  const texts = formatUrlBadges(urls, 36, { only: "path" });
  return (
    <table>
      <tbody>
        {pages.map(({ url, views }, i) => (
          <tr key={url}>
            <th scope="row">
              <UrlBadge url={url} text={texts[i]} only="path" />
            </th>
            <td>{views} views</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
