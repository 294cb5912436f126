import { describeUrl, formatUrlBadges, UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import "./places.css";

const arrow = (
  <svg
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.5"
    strokeLinecap="round"
  >
    <path d="M4.5 11.5l7-7M5.5 4.5h6v6" />
  </svg>
);

export function Places({ urls, exact }: { urls: string[]; exact: boolean }): ReactElement {
  const [url] = urls;
  const texts = formatUrlBadges(urls, 40, { exact });
  return (
    <section>
      <h2>Where badges live</h2>
      <div className="places">
        <figure className="card">
          <figcaption>Link preview</figcaption>
          <a className="preview" href={describeUrl(url).href} target="_blank" rel="noreferrer">
            <span className="cover" />
            <strong>The page you were sent</strong>
            <UrlBadge url={url} strategy="smart" only="host" link={false} variant="plain" />
          </a>
        </figure>

        <figure className="card">
          <figcaption>Share card</figcaption>
          <div className="share">
            <strong>Ready to share</strong>
            <p>Anyone with this link can view it.</p>
            <UrlBadge url={url} strategy="smart" endIcon={arrow} size="lg" target="_blank" fit />
          </div>
        </figure>

        <figure className="card">
          <figcaption>Extension popup</figcaption>
          <div className="popup">
            <strong>Saved tabs</strong>
            {urls.map((url, i) => (
              <UrlBadge
                key={i}
                url={url}
                strategy="smart"
                variant="outline"
                size="sm"
                target="_blank"
                fit
              />
            ))}
          </div>
        </figure>

        <figure className="card">
          <figcaption>CMS table</figcaption>
          <table>
            <thead>
              <tr>
                <th>Address</th>
                <th>Status</th>
              </tr>
            </thead>
            <tbody>
              {urls.map((url, i) => (
                <tr key={i}>
                  <td>
                    <UrlBadge url={url} text={texts[i]} target="_blank" wrap />
                  </td>
                  <td>{i % 3 === 1 ? "Draft" : "Live"}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </figure>
      </div>
    </section>
  );
}
