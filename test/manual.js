// Finds the results that the manual prints, so that tests can run them. There are two forms:
// - a table whose first heading is "Input", or "Address" for what a narrow box draws;
// - a `js` block in which a line of code is followed by its result, as a comment.
import { readdirSync, readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  "packages/core/README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
].map((file) => ({ file, text: readFileSync(file, "utf8") }));

const TABLE = /^(\|.*\n)+/gm;
const CODE_BLOCK = /(?<=```js\n).*?(?=```)/gs;
export const CALL_AND_RESULT = /^(.+);\n((?:\/\/.*\n)+)/gm;

const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("`", ""));

/** The rows of every table with this first heading, each as an object keyed by heading. */
export function tableRows(firstHeading) {
  return PAGES.flatMap(({ text }) => text.match(TABLE) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table.trim().split("\n").map(cellsOf);
    if (headings[0] !== firstHeading) return [];
    return rows.map((cells) => Object.fromEntries(headings.map((name, i) => [name, cells[i]])));
  });
}

export function blocksWithResults() {
  return PAGES.flatMap(({ file, text }) =>
    (text.match(CODE_BLOCK) ?? [])
      .filter((code) => code.match(CALL_AND_RESULT))
      .map((code) => ({ file, code })),
  );
}
