import { describeUrl } from "@url-badge/react";
import { type ReactElement, useState } from "react";
import { type Half, type Method, METHODS } from "./cuts.js";

interface Props {
  urls: string[];
  maxLength: number;
  only: Half;
  method: Method;
  onMethodChange: (method: Method) => void;
}

function toJsx({ urls, maxLength, only, method }: Props): string {
  if (method === "list") {
    const options = only ? `, { only: "${only}" }` : "";
    return `const texts = formatUrlBadges(urls, ${maxLength}${options});\n\nurls.map((url, i) => <UrlBadge key={i} url={url} text={texts[i]} />);`;
  }
  // The title is the URL without its login, which does not belong in source code.
  const url = JSON.stringify(describeUrl(urls[0]).title);
  const attribute = /[\\&]/.test(url) ? `{${url}}` : url;
  const strategy = method === "balanced" ? "" : `\n  strategy="${method}"`;
  const half = only ? `\n  only="${only}"` : "";
  return `<UrlBadge\n  url=${attribute}\n  maxLength={${maxLength}}${strategy}${half}\n/>`;
}

export function Snippet(props: Props): ReactElement {
  const jsx = toJsx(props);
  const [result, setResult] = useState({ jsx: "", message: "" });

  async function copy() {
    try {
      await navigator.clipboard.writeText(jsx);
      setResult({ jsx, message: "Copied" });
    } catch {
      setResult({ jsx, message: "Select the code to copy it" });
    }
  }

  return (
    <section>
      <h2>Take the code</h2>
      <div className="card controls">
        <div className="row">
          <label>
            Method{" "}
            <select
              value={props.method}
              onChange={(event) => props.onMethodChange(event.target.value as Method)}
            >
              {METHODS.map((method) => (
                <option key={method}>{method}</option>
              ))}
            </select>
          </label>
          <div>
            <span role="status" className="note">
              {result.jsx === jsx && result.message}
            </span>{" "}
            <button onClick={copy}>Copy JSX</button>
          </div>
        </div>
        <pre>{jsx}</pre>
      </div>
    </section>
  );
}
