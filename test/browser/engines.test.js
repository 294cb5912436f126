import { expect, test } from "vitest";
import { bundle } from "../bundle.js";
import { hasCorpus, LISTS, readList } from "../corpus.js";
import { findBrowser } from "../findBrowser.js";
import { AWKWARD, GENERATED } from "./awkward.js";
import { setUpBrowser } from "./harness.js";

const { visit, openInFirefox } = setUpBrowser();
const urls = [
  ...AWKWARD,
  ...GENERATED,
  ...(hasCorpus ? LISTS.flatMap(readList).map((row) => row.url) : []),
];

const core = bundle(`export * from "./packages/core/dist/index.js"`, {
  format: "iife",
  globalName: "core",
});
const program = `(() => {
  ${core}
  const urls = ${JSON.stringify(urls)};
  return JSON.stringify([55, 30].flatMap((max) => [
    ...["balanced", "proportional", "smart"].flatMap((strategy) => urls.map((url) => JSON.stringify(core.describeUrl(url, max, { strategy })))),
    ...core.formatUrlBadges(urls, max),
  ]));
})()`;
const inNode = JSON.parse((0, eval)(program));

async function differences(page) {
  const texts = JSON.parse(await page.evaluate(program));
  expect(texts).toHaveLength(8 * urls.length);
  return texts.flatMap((text, i) => (text === inNode[i] ? [] : `${inNode[i]} ≠ ${text}`));
}

test("Chromium gives the same texts, links and titles as Node", async () => {
  expect(await differences(await visit("about:blank"))).toEqual([]);
});

test.skipIf(!findBrowser("firefox"))(
  "Firefox gives the same texts, links and titles as Node",
  async () => {
    expect(await differences(await openInFirefox(null))).toEqual([]);
  },
);
