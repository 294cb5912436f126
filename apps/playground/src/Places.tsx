import { describeUrl, formatUrlBadges, UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import { type Choices, strategyOf } from "./cuts.js";
import "./places.css";

/** How many links the popup and the table have room for. */
const TABS = 4;
const ROWS = 8;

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

export function Places({ urls, choices }: { urls: string[]; choices: Choices }): ReactElement {
  const { maxLength, only, exact, method, wrap } = choices;
  const [url] = urls;
  const alone = { url, maxLength, strategy: strategyOf(method), wrap };
  // The whole list is formatted, so that a row's text does not depend on how many are shown.
  const texts = formatUrlBadges(urls, maxLength, { only, exact, ellipsis: "…" });
  const firstOf = (count: number) =>
    urls.length > count && `, with the first ${count} of ${urls.length} links`;
  return (
    <section>
      <h2>Where badges live</h2>
      <p className="note">
        These follow the controls above. The popup and the table are lists, whatever the method.
      </p>
      <div className="places">
        <figure className="card">
          <figcaption>Link preview, which shows only the host</figcaption>
          <a className="preview" href={describeUrl(url).href} target="_blank" rel="noreferrer">
            <span className="cover" />
            <strong>The page you were sent</strong>
            <UrlBadge {...alone} only="host" stripWww link={false} variant="plain" />
          </a>
        </figure>

        <figure className="card">
          <figcaption>Share card</figcaption>
          <div className="share">
            <strong>Ready to share</strong>
            <p>Anyone with this link can view it.</p>
            <UrlBadge {...alone} only={only} endIcon={arrow} size="lg" target="_blank" />
          </div>
        </figure>

        <figure className="card">
          <figcaption>Extension popup{firstOf(TABS)}</figcaption>
          <div className="popup">
            <strong>Saved tabs</strong>
            {urls.slice(0, TABS).map((url, i) => (
              <div key={i}>
                <UrlBadge
                  url={url}
                  text={texts[i]}
                  only={only}
                  wrap={wrap}
                  variant="outline"
                  size="sm"
                  target="_blank"
                />
              </div>
            ))}
          </div>
        </figure>

        <figure className="card">
          <figcaption>
            CMS table{firstOf(ROWS)}. It always wraps, as a squeeze could hide a difference.
          </figcaption>
          <table>
            <thead>
              <tr>
                <th>Address</th>
                <th>Status</th>
              </tr>
            </thead>
            <tbody>
              {urls.slice(0, ROWS).map((url, i) => (
                <tr key={i}>
                  <td>
                    <UrlBadge url={url} text={texts[i]} only={only} target="_blank" wrap />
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
