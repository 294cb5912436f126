import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([{ fit: true }, { maxLength: 5000 }])(
  "a server draws 2 MB with %j in 128 MB",
  (props) => {
    const program = `
    import { createElement } from "react";
    import { renderToString } from "react-dom/server";
    import { UrlBadge } from "./packages/react/dist/index.js";
    const url = "https://a.test/?" + "a=1&".repeat(5e5);
    const badge = createElement(UrlBadge, { url, strategy: "smart", ...${JSON.stringify(props)} });
    console.log(renderToString(badge).slice(0, 20));`;
    const flags = ["--max-old-space-size=128", "--input-type=module", "--eval", program];
    expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe(
      '<a class="url-badge"\n',
    );
  },
);
