import { readFileSync } from "node:fs";

const read = (file) => readFileSync(`node_modules/${file}`, "utf8");

/** What pages do to every element, each with its name. */
export const RESETS = [
  ["Eric Meyer's reset", read("reset-css/reset.css")],
  ["the-new-css-reset", read("the-new-css-reset/css/reset.css")],
  ["normalize.css", read("normalize.css/normalize.css")],
  ...[
    "* { min-width: 0 }",
    "[aria-hidden=true] { display: none }",
    "span { display: inline-block }",
    "a span { white-space: nowrap }",
    ".row.row.row { text-wrap: balance; hyphens: auto; line-break: anywhere; text-align: justify }",
    ".row.row.row, p, span { word-break: break-word }",
    ".row.row.row, p, span { word-break: break-all }",
    "*, ::before, ::after { box-sizing: border-box; position: relative; margin: 0; padding: 0; line-height: 2 }",
    "a, span, bdi { display: flex; float: left; overflow: hidden; padding: 3px; font-size: 90%; word-break: normal }",
  ].map((rule) => [rule, rule]),
];
