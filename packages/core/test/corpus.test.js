import { describe, expect, test } from "vitest";
import { hasCorpus, readList, readStandardInputs, sayIfSkipped } from "../../../test/corpus.js";
import {
  percentAlike,
  percentBreakingWord,
  percentCuttingSite,
  percentOfTitleWords,
} from "../../../test/measures.js";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { expectSound, SMART, WAYS } from "./helpers.js";
import { isTrueCut, unclearRows } from "./lists.js";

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
    expect(percentAlike(rows, texts)).toBeLessThanOrEqual(ambiguous);
    expect(percentBreakingWord(rows, texts)).toBeLessThanOrEqual(broken);
  });

  test.each([
    ["titled", 55, 0],
    ["titled", 30, 1.4],
    ["shared-links", 55, 0],
    ["shared-links", 40, 0.07],
    ["shared-links", 30, 2.4],
    ["same-site", 55, 0.1],
    ["same-site", 40, 1.2],
    ["same-site", 30, 20.4],
  ])("as a list, every row of %s at %i is true, and few look alike", (name, max, alike) => {
    const rows = readList(name);
    const urls = rows.map(({ url }) => url);
    const texts = formatUrlBadges(urls, max);
    expect(texts.filter((text, i) => !isTrueCut(text, urls[i], max))).toEqual([]);
    expect(percentAlike(rows, texts)).toBeLessThanOrEqual(alike);
  });

  test.each([
    [55, 9],
    [40, 48],
    [31, 224],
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
    const rows = readList("titled");
    const texts = rows.map(({ url }) => formatUrlBadge(url, max, SMART));
    const { shown, none } = percentOfTitleWords(rows, texts);
    expect(shown).toBeGreaterThanOrEqual(kept);
    expect(none).toBeLessThanOrEqual(nameless);
  });

  test("smart cuts no site's name at 55", () => {
    const rows = readList("titled");
    const texts = rows.map(({ url }) => formatUrlBadge(url, 55, SMART));
    expect(percentCuttingSite(rows, texts)).toBe(0);
  });
});
