import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([
  ["?", "a=1&", { fit: true }],
  ["?", "a=1&", { maxLength: 5000 }],
  ["", "\ud83d", {}],
  ["", "a\ud83d", {}],
  ["", "\udc00", {}],
])("a server draws %j and 2 MB of %j with %j in 128 MB", (start, run, props) => {
  const program = `
    import { createElement } from "react";
    import { renderToString } from "react-dom/server";
    import { UrlBadge } from "./packages/react/dist/index.js";
    const url = "https://a.test/${start}" + ${JSON.stringify(run)}.repeat(${2e6 / run.length});
    const badge = createElement(UrlBadge, { url, strategy: "smart", ...${JSON.stringify(props)} });
    console.log(renderToString(badge).slice(0, 20));`;
  const flags = ["--max-old-space-size=128", "--input-type=module", "--eval", program];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe(
    '<a class="url-badge"\n',
  );
});
