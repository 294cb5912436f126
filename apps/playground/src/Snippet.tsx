import { UrlBadge } from "@url-badge/react";
import type { ReactElement } from "react";
import { codeOfMethod } from "./code.js";
import { CodeBlock } from "./CodeBlock.js";
import { type Choices, cutAll, type Method, METHODS, propsOf } from "./cuts.js";
import { Switch } from "./Switch.js";

interface Props {
  urls: string[];
  choices: Choices;
  method: Method;
  onMethodChange: (method: Method) => void;
  wrap: boolean;
  onWrapChange: (wrap: boolean) => void;
}

export function Snippet({
  urls,
  choices,
  method,
  onMethodChange,
  wrap,
  onWrapChange,
}: Props): ReactElement {
  const [text = ""] = cutAll(urls, method, choices);
  return (
    <section aria-label="Code">
      <h2>Take the code</h2>
      <div className="card controls">
        <CodeBlock code={codeOfMethod(urls, method, choices, wrap)}>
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
        <p className="sentence">
          On a phone, in a sentence (
          <UrlBadge url={urls[0]} {...propsOf(method, text, choices)} wrap={wrap} target="_blank" />
          ), it looks like this.
        </p>
      </div>
    </section>
  );
}
