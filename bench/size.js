// Minified and gzipped sizes, dependencies in and React out. Fails over budget. Use: npm run size
import { gzipSync } from "node:zlib";
import { bundle } from "../test/bundle.js";

const BUDGETS = [
  ["UrlBadge", 19000, `export { UrlBadge } from "./packages/react/dist/index.js"`],
  ["UrlBadge, lite", 4400, `export { UrlBadge } from "./packages/react/dist/lite.js"`],
  ["formatUrlBadge", 14700, `export { formatUrlBadge } from "./packages/core/dist/index.js"`],
  ["formatUrlBadge, lite", Infinity, `export * from "./packages/core/dist/lite.js"`],
  ["truncateMiddle", 700, `export { truncateMiddle } from "./packages/core/dist/index.js"`],
  ["styles.css", 2900, `@import "./packages/react/dist/styles.css";`, "css"],
  ["lite.css", 1500, `@import "./packages/react/dist/lite.css";`, "css"],
  ["everything", Infinity, `export * from "./packages/react/dist/index.js"`],
];

const rows = BUDGETS.map(([name, budget, contents, loader = "js"]) => {
  const code = bundle("", {
    stdin: { contents, loader, resolveDir: "." },
    minify: true,
    external: ["react"],
  });
  return { name, bytes: gzipSync(code).length, budget };
});
console.table(rows);
if (rows.some(({ bytes, budget }) => bytes > budget)) process.exitCode = 1;
