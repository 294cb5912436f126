// What `smart` makes of the links that people paste at work. CONTRIBUTING.md says how to update the records.
import { expect, test } from "vitest";
import { formatUrlBadge } from "../src/index.js";
import { isRecognised, readLinks } from "./everydayLinks.js";
import { SMART } from "./helpers.js";

const showsPage = (link, maxLength) =>
  isRecognised(link, formatUrlBadge(link.url, maxLength, SMART));

function entryOf(link) {
  const texts = [55, 40, 30].map((maxLength) => {
    const mark = showsPage(link, maxLength) ? " " : "x";
    return `${mark} ${maxLength}  ${formatUrlBadge(link.url, maxLength, SMART)}\n`;
  });
  return `${link.kind}: ${link.url}\n${texts.join("")}`;
}

test.each(["everyday", "everyday-long"])("the texts of %s are as recorded", async (list) => {
  const heading = "smart's text at each maxLength. An x marks one that does not show its page.\n";
  const entries = readLinks(list).map(entryOf);
  await expect([heading, ...entries].join("\n")).toMatchFileSnapshot(`${list}.txt`);
});

// The long list has no such bound, so that no rule is tuned to it.
test.each([
  [55, 0.93],
  [40, 0.86],
])("at %i, most links show their page", (maxLength, share) => {
  const links = readLinks("everyday");
  const recognised = links.filter((link) => showsPage(link, maxLength));
  expect(recognised.length / links.length).toBeGreaterThanOrEqual(share);
});
