import { UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import { codeOfMethod } from "./code.js";
import { CodeBlock } from "./CodeBlock.js";
import { type Choices, cutAll, type Method, METHODS, propsOf } from "./cuts.js";
import { Switch } from "./Switch.js";

interface Props {
  urls: string[];
  choices: Choices;
  onMethodChange: (method: Method) => void;
  onWrapChange: (wrap: boolean) => void;
}

export function Snippet({ urls, choices, onMethodChange, onWrapChange }: Props): ReactElement {
  const { method, wrap } = choices;
  const texts = cutAll(urls, method, choices);
  const badgeOf = (url: string, i: number) => (
    <UrlBadge url={url} {...propsOf(method, texts[i]!, choices)} wrap={wrap} target="_blank" />
  );
  return (
    <section aria-label="Code">
      <h2>Take the code</h2>
      <div className="card controls">
        <CodeBlock code={codeOfMethod(urls, choices)}>
          <div className="row">
            <label>
              Method{" "}
              <select
                value={method}
                onChange={(event) => onMethodChange(event.target.value as Method)}
              >
                {METHODS.map((method) => (
                  <option key={method}>{method}</option>
                ))}
              </select>
            </label>
            <Switch
              name="wrap"
              summary="flows as a link does"
              isOn={wrap}
              onChange={onWrapChange}
            />
          </div>
        </CodeBlock>
        {method === "list" ? (
          <div className="phone">
            On a phone, the list looks like this.
            <ul>
              {urls.map((url, i) => (
                <li key={i}>{badgeOf(url, i)}</li>
              ))}
            </ul>
          </div>
        ) : (
          <p className="phone">
            On a phone, in a sentence ({badgeOf(urls[0]!, 0)}), it looks like this.
          </p>
        )}
      </div>
    </section>
  );
}
