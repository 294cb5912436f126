// The packages promise Node 18. `NODE_18_PATH` names one, and `.ci/run` installs it.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../browser/awkward.js";

const node18 = process.env.NODE_18_PATH;

/** Runs in both Nodes: all that an entry makes of some URLs. */
function useAll(entry, urls, createElement, renderToString) {
  const { formatUrlBadge, formatUrlBadges, UrlBadge } = entry;
  const kinds = formatUrlBadges ? [{}, { strategy: "smart", wrap: true }] : [{}];
  return [
    urls.map((url) => formatUrlBadge(url, 30)),
    formatUrlBadges ? formatUrlBadges(urls, 30) : [],
    (UrlBadge ? kinds : []).flatMap((props) =>
      urls.map((url) => renderToString(createElement(UrlBadge, { url, ...props }))),
    ),
  ];
}

const FORMATS = [
  ["module", "js", "await import"],
  ["commonjs", "cjs", "require"],
];

describe.each(["core/dist/index", "core/dist/lite", "react/dist/index", "react/dist/lite"])(
  "%s",
  (entry) => {
    test.for(FORMATS)(
      "gives the same on Node 18, as %s",
      async ([type, ending, load], { skip }) => {
        skip(!node18, "NODE_18_PATH does not name Node 18.");
        const urls = EXAMPLES.map((url) => url ?? "");
        const program = `
        const results = (${useAll})(
          ${load}("./packages/${entry}.${ending}"),
          ${JSON.stringify(urls)},
          (${load}("react")).createElement,
          (${load}("react-dom/server")).renderToString,
        );
        console.log(JSON.stringify({ version: process.version, results }));`;
        const output = execFileSync(node18, [`--input-type=${type}`], {
          input: program,
          maxBuffer: Infinity,
        });
        const here = await import(resolve(`packages/${entry}.js`));
        expect(JSON.parse(output)).toEqual({
          version: expect.stringMatching(/^v18\./),
          results: useAll(here, urls, createElement, renderToString),
        });
      },
    );
  },
);
