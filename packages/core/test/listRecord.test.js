// The texts of a few small lists. CONTRIBUTING.md says how to update the record.
import { expect, test } from "vitest";
import { formatUrlBadges } from "../src/index.js";
import { LISTS, unclearRows } from "./lists.js";

function entryOf([name, { urls, options }]) {
  const blocks = [55, 40, 31].map((maxLength) => {
    const texts = formatUrlBadges(urls, maxLength, options);
    const unclear = unclearRows(urls, texts, options);
    return texts.map((text, i) => `${unclear[i] ? "x" : " "} ${maxLength}  ${text}\n`).join("");
  });
  return [`# ${name}\n${urls.join("\n")}\n`, ...blocks].join("\n");
}

test("the texts of small lists are as recorded", async () => {
  const heading = "Each list's texts at each maxLength. An x marks one that fits another row.\n";
  const entries = Object.entries(LISTS).map(entryOf);
  await expect([heading, ...entries].join("\n")).toMatchFileSnapshot("lists.txt");
});
