import { UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import { cutAll, findAmbiguous, type Half, type Method } from "./cuts.js";

interface Props {
  urls: string[];
  maxLength: number;
  only: Half;
}

const SUMMARIES: [Method | "end cut", string][] = [
  ["balanced", "The default. Cuts the middle out of the host and of the path."],
  ["proportional", "The same, but it also cuts short hosts."],
  ["smart", "Keeps the site and the page's name, and shows the query."],
  ["list", "Smart, with the cuts moved to where pages differ."],
  ["end cut", "For comparison: what plain truncation leaves."],
];

export function Comparison({ urls, maxLength, only }: Props): ReactElement {
  return (
    <section>
      <h2>Compare the cuts</h2>
      <div className="card comparison">
        {SUMMARIES.map(([method, summary]) => {
          const texts = cutAll(urls, maxLength, method, only);
          const ambiguous = findAmbiguous(urls, texts);
          return (
            <section key={method} aria-label={method}>
              <div>
                <h3>{method}</h3>
                <p className="note">{summary}</p>
              </div>
              <ul>
                {urls.map((url, i) => (
                  <li key={i}>
                    {method === "end cut" ? (
                      <span className="end-cut">{texts[i]}</span>
                    ) : (
                      <UrlBadge
                        url={url}
                        target="_blank"
                        {...(method === "list"
                          ? { text: texts[i] }
                          : { strategy: method, maxLength, only })}
                      />
                    )}
                    {ambiguous[i] && <span className="warning">ambiguous</span>}
                  </li>
                ))}
              </ul>
            </section>
          );
        })}
      </div>
    </section>
  );
}
