import { describe, expect, test } from "vitest";
import { hasCorpus, readList, readStandardInputs, sayIfSkipped } from "../../../test/corpus.js";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { expectSound, SMART, WAYS } from "./helpers.js";
import { unclearRows } from "./lists.js";

function percentAmbiguous(rows, texts) {
  const pages = new Map();
  texts.forEach((text, i) => pages.set(text, (pages.get(text) ?? new Set()).add(rows[i].page)));
  return percent(texts.map((text) => pages.get(text).size > 1));
}

const percent = (shares) => (100 * shares.reduce((sum, share) => sum + share, 0)) / shares.length;
const wordsOf = (text) => text.toLowerCase().split(/%..|[^a-z\d]/);

/** Whether the text's path has a stump of one of the URL's words. */
function breaksWord(text, url) {
  const whole = wordsOf(url);
  const plain = whole.filter((word) => /^[a-z]{2,15}$/.test(word));
  return wordsOf(text.replace(/^[^/]*/, "")).some(
    (stump) => !whole.includes(stump) && stump && plain.some((word) => word.includes(stump)),
  );
}

sayIfSkipped("corpus.test.js, which runs the URL Standard's cases and scores real links");

describe.skipIf(!hasCorpus)("corpus", () => {
  test.each(WAYS)("%s is sound for the URL Standard's cases", (strategy) => {
    const inputs = readStandardInputs();
    expect(inputs).toHaveLength(978);
    for (const input of inputs)
      for (const max of [0, 4, 12, 30, 55]) expectSound(input, max, { strategy });
  });

  test.each([
    ["titled", 55, 0.4, 1],
    ["titled", 30, 3.5, 6],
    ["shared-links", 55, 0.4, 1.5],
    ["shared-links", 30, 9, 6],
    ["same-site", 55, 4.5, 3],
    ["same-site", 30, 46, 13],
  ])("few of %s at %i look alike, or break a word", (name, max, ambiguous, broken) => {
    const rows = readList(name);
    const texts = rows.map(({ url }) => formatUrlBadge(url, max, SMART));
    expect(percentAmbiguous(rows, texts)).toBeLessThanOrEqual(ambiguous);
    expect(percent(rows.map(({ url }, i) => breaksWord(texts[i], url)))).toBeLessThanOrEqual(
      broken,
    );

    const asList = formatUrlBadges(
      rows.map((row) => row.url),
      max,
    );
    expect(percentAmbiguous(rows, asList)).toBeLessThanOrEqual(max === 55 ? 0 : 1);
  });

  test.each([
    [55, 9],
    [40, 48],
    [31, 112],
  ])("few rows of a site's list could stand for another, at %i", (max, most) => {
    const urls = readList("same-site")
      .filter((_, i) => i % 1000 < 150)
      .map(({ url }) => url);
    const unclear = unclearRows(urls, formatUrlBadges(urls, max));
    expect(unclear.filter(Boolean).length).toBeLessThanOrEqual(most);
  });

  test.each([
    [55, 73, 4],
    [30, 25, 30],
  ])("a title's words survive at %i", (max, kept, nameless) => {
    const rows = readList("titled").filter(({ words }) => words.length > 1);
    const shares = rows.map(({ url, words }) => {
      const shown = wordsOf(formatUrlBadge(url, max, SMART));
      return words.filter((word) => shown.includes(word)).length / words.length;
    });
    expect(percent(shares)).toBeGreaterThanOrEqual(kept);
    expect(percent(shares.map((share) => share === 0))).toBeLessThanOrEqual(nameless);
  });
});
