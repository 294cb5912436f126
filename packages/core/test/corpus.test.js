import { describe, expect, test } from "vitest";
import { hasCorpus, readList, readStandardInputs } from "../../../test/corpus.js";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { expectSound, SMART, STRATEGIES } from "./helpers.js";

function percentAmbiguous(rows, texts) {
  const pages = new Map();
  texts.forEach((text, i) => pages.set(text, (pages.get(text) ?? new Set()).add(rows[i].page)));
  return (100 * texts.filter((text) => pages.get(text).size > 1).length) / texts.length;
}

describe.skipIf(!hasCorpus)("corpus", () => {
  test.each(STRATEGIES)("%s is sound for the URL Standard's cases", (strategy) => {
    const inputs = readStandardInputs();
    expect(inputs).toHaveLength(978);
    for (const input of inputs)
      for (const max of [0, 4, 12, 30, 55]) expectSound(input, max, { strategy });
  });

  test.each([
    ["shared-links", 55, 0.2, 0],
    ["same-site", 55, 0.7, 0],
    ["shared-links", 30, 6.5, 1],
    ["same-site", 30, 25, 3.5],
  ])("few of %s look alike at %i", (name, max, alone, asList) => {
    const rows = readList(name);
    const urls = rows.map((row) => row.url);
    expect(
      percentAmbiguous(
        rows,
        urls.map((url) => formatUrlBadge(url, max, SMART)),
      ),
    ).toBeLessThanOrEqual(alone);
    expect(percentAmbiguous(rows, formatUrlBadges(urls, max))).toBeLessThanOrEqual(asList);
  });
});
