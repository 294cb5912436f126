import type { ReactElement } from "react";
import { codeOfMethod } from "./code.js";
import { CodeBlock } from "./CodeBlock.js";
import { type Half, type Method, METHODS } from "./cuts.js";

interface Props {
  urls: string[];
  maxLength: number;
  only: Half;
  method: Method;
  onMethodChange: (method: Method) => void;
}

export function Snippet({ urls, maxLength, only, method, onMethodChange }: Props): ReactElement {
  return (
    <section aria-label="Code">
      <h2>Take the code</h2>
      <div className="card controls">
        <CodeBlock code={codeOfMethod(urls, maxLength, method, only)}>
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
        </CodeBlock>
      </div>
    </section>
  );
}
