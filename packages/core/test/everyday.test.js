// What `smart` makes of the links that people paste at work. CONTRIBUTING.md says how to update the record.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatUrlBadge } from "../src/index.js";
import { SMART } from "./helpers.js";

// A kind, a link with made-up ids, and the pieces by which one would know its page (model-labelled).
const LINKS = readFileSync(new URL("everyday.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"))
  .map(([kind, url, pieces]) => ({ kind, url, pieces: pieces.split("|") }));

function showsPage({ url, pieces }, maxLength) {
  const text = formatUrlBadge(url, maxLength, SMART);
  return pieces.some((piece) => text.includes(piece));
}

function entryOf(link) {
  const texts = [55, 40, 30].map((maxLength) => {
    const mark = showsPage(link, maxLength) ? " " : "x";
    return `${mark} ${maxLength}  ${formatUrlBadge(link.url, maxLength, SMART)}\n`;
  });
  return `${link.kind}: ${link.url}\n${texts.join("")}`;
}

test("the texts are as recorded", async () => {
  const heading = "smart's text at each maxLength. An x marks one that does not show its page.\n";
  await expect([heading, ...LINKS.map(entryOf)].join("\n")).toMatchFileSnapshot("everyday.txt");
});

test.each([
  [55, 0.93],
  [40, 0.86],
])("at %i, most links show their page", (maxLength, share) => {
  const recognised = LINKS.filter((link) => showsPage(link, maxLength));
  expect(recognised.length / LINKS.length).toBeGreaterThanOrEqual(share);
});
