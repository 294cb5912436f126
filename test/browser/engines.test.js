// A server and a browser must give the same text, or a page hydrates wrongly.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../bundle.js";
import { hasCorpus, LISTS, readList, sayIfSkipped } from "../corpus.js";
import { AWKWARD, EXAMPLES, GENERATED } from "./awkward.js";
import { setUpBrowser } from "./harness.js";

sayIfSkipped("the real links in engines.test.js, which compares the engines' texts");

const { engines } = setUpBrowser();
const urls = [
  ...AWKWARD,
  ...EXAMPLES,
  ...GENERATED,
  ...(hasCorpus ? LISTS.flatMap(readList).map((row) => row.url) : []),
];

const core = bundle(
  `export * from "./packages/core/dist/index.js";
  export { formatUrlBadge as formatLite } from "./packages/core/dist/lite.js"`,
  {
    format: "iife",
    globalName: "core",
  },
);
const program = `(() => {
  ${core}
  const urls = ${JSON.stringify(urls)};
  return [55, 30].flatMap((max) => [
    ...["balanced", "proportional", "smart"].flatMap((strategy) => urls.map((url) => JSON.stringify(core.describeUrl(url, max, { strategy })))),
    ...core.formatUrlBadges(urls, max),
    // The lite entry does not check Punycode, and parsers differ on what is malformed.
    ...urls.map((url) => (/xn--/.test(JSON.stringify(url)) ? "" : core.formatLite(url, max))),
  ]);
})()`;
const inNode = (0, eval)(program);

/** All the texts are tens of megabytes, so only a batch whose hash differs leaves the browser. */
const BATCH = 1000;

/** Runs in Node and in the page. The hash is FNV-1a. */
function hashesOf(texts, batch) {
  const hashes = [];
  for (let start = 0; start < texts.length; start += batch) {
    const joined = texts.slice(start, start + batch).join("\n");
    let hash = 0x811c9dc5;
    for (let i = 0; i < joined.length; i++)
      hash = Math.imul(hash ^ joined.charCodeAt(i), 0x1000193);
    hashes.push(hash);
  }
  return hashes;
}

/** WebKit's URL parser of 2023 drops an empty `xn--` label, and refuses a backslash after a login. */
const OLD_PARSER_DIFFERS = /xn--\xad?(?![\w-])|@[^/]*\\/;

/** How the texts from an index on differ from Node's. */
function differences(texts, start, isExcused = () => false) {
  return texts.flatMap((text, offset) => {
    const i = start + offset;
    return text === inNode[i] || isExcused(urls[i % urls.length]) ? [] : `${inNode[i]} ≠ ${text}`;
  });
}

test.each(engines)("%s gives the same texts, links and titles as Node", async (_, open) => {
  const page = await open(null, { script: `window.texts = ${program}` });
  const expected = hashesOf(inNode, BATCH);
  const hashes = await page.evaluate(`(${hashesOf})(texts, ${BATCH})`);
  const start = BATCH * hashes.findIndex((hash, i) => hash !== expected[i]);
  if (start >= 0) {
    const json = await page.evaluate(`JSON.stringify(texts.slice(${start}, ${start + BATCH}))`);
    expect(differences(JSON.parse(json), start)).toEqual([]);
  }
  expect(hashes).toEqual(expected);
  expect(inNode).toHaveLength(10 * urls.length);
});

test("Bun 1.0.0, a stand-in for the engine of Safari 16.4, gives the same as Node", ({ skip }) => {
  const bun = process.env.OLD_BUN_PATH;
  skip(!bun, "OLD_BUN_PATH does not name Bun 1.0.0. On Linux, .ci/run fetches it.");
  const folder = mkdtempSync(join(tmpdir(), "url-badge-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [script, output] = [join(folder, "program.js"), join(folder, "texts.json")];
  // As text for `eval`, or Bun would put the program through a compiler of its own.
  const source = `require("fs").writeFileSync(${JSON.stringify(output)}, JSON.stringify((0, eval)(${JSON.stringify(program)})))`;
  writeFileSync(script, source);
  execFileSync(bun, [script], { env: { DO_NOT_TRACK: "1" } });
  const texts = JSON.parse(readFileSync(output, "utf8"));
  expect(texts).toHaveLength(inNode.length);
  expect(
    differences(texts, 0, (url) => OLD_PARSER_DIFFERS.test(url) && GENERATED.includes(url)),
  ).toEqual([]);
});
