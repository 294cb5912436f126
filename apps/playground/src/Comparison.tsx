import { truncateMiddle, UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import { type Choices, cutAll, findAmbiguous, type Method, needsExact, propsOf } from "./cuts.js";

interface Props {
  urls: string[];
  choices: Choices;
  onExact: () => void;
}

const HEADING_LENGTH = 160;

const SUMMARIES: [Method | "end cut", string][] = [
  ["balanced", "The default. Cuts the middle out of the host and of the path."],
  ["proportional", "The same, but it also cuts short hosts."],
  ["smart", "Keeps the site and the page's name, and shows the query."],
  ["list", "Smart, with the cuts moved to where pages differ."],
  ["end cut", "For comparison: what plain truncation leaves."],
];

export function Comparison({ urls, choices, onExact }: Props): ReactElement {
  const cuts = SUMMARIES.map(([method]) => {
    const texts = cutAll(urls, method, choices);
    return { method, texts, ambiguous: findAmbiguous(urls, texts, choices.exact) };
  });
  return (
    <section>
      <h2>Compare the cuts</h2>
      <p className="note">These always wrap, so that each text shows whole.</p>
      {!choices.exact && needsExact(urls) && (
        <p className="note">
          Some of these addresses count as one page. To tell them apart,{" "}
          <button onClick={onExact}>turn on exact</button>
        </p>
      )}
      <div className="card comparison">
        <dl className="note">
          {SUMMARIES.map(([method, summary]) => (
            <div key={method}>
              <dt>{method}</dt>
              <dd>{summary}</dd>
            </div>
          ))}
        </dl>
        {urls.map((url, i) => (
          <article key={i}>
            <h3>{truncateMiddle(url, HEADING_LENGTH, " … ")}</h3>
            <dl>
              {cuts.map(({ method, texts, ambiguous }) => (
                <div key={method}>
                  <dt>{method}</dt>
                  <dd>
                    {method === "end cut" ? (
                      <span className="end-cut">{texts[i]}</span>
                    ) : (
                      <UrlBadge
                        url={url}
                        {...propsOf(method, texts[i]!, choices)}
                        target="_blank"
                        wrap
                      />
                    )}
                    {ambiguous[i] && <span className="warning">ambiguous</span>}
                  </dd>
                </div>
              ))}
            </dl>
          </article>
        ))}
      </div>
    </section>
  );
}
