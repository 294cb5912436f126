import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { truncateMiddle } from "../src/index.js";
import { toCharacters } from "../src/base/characters.js";
import { charactersOf, lengthOf } from "./helpers.js";

test.each(["", "a", "ab", "abc", "a...", "a...i", "ab...i", "ab...hi", "abc...hi", "abcdefghi"])(
  "cuts to %j",
  (expected) => {
    expect(truncateMiddle("abcdefghi", expected.length)).toBe(expected);
  },
);

const CLUSTERS = [
  "🦄",
  "👩🏽‍🚀",
  "👨‍👩‍👧‍👦",
  "🇯🇵",
  "🏴󠁧󠁢󠁳󠁣󠁴󠁿",
  "1️⃣",
  "कि",
  "น้ำ",
  "e\u0301",
  "\u1112\u1161\u11ab",
  "\r\n",
];

test.each(CLUSTERS)("never splits %j", (cluster) => {
  expect(truncateMiddle(cluster.repeat(99), 6, "…")).toBe(
    `${cluster.repeat(3)}…${cluster.repeat(2)}`,
  );
});

test("with no segmenter, code points are counted", () => {
  vi.stubGlobal("Intl", {});
  onTestFinished(() => vi.unstubAllGlobals());
  expect(truncateMiddle("🚀".repeat(9), 5, "…")).toBe("🚀🚀…🚀🚀");
});

test("a pile of combining marks stays bounded", () => {
  expect(truncateMiddle(`a${"\u0301".repeat(100_000)}`, 10).length).toBeLessThan(10 * 32);
});

test("segmenting by windows agrees with segmenting whole", () => {
  const text = fc.string({ unit: fc.constantFrom(...CLUSTERS, "a", "東", "🇯"), size: "medium" });
  fc.assert(fc.property(text, (t) => void expect([...toCharacters(t)]).toEqual(charactersOf(t))));
});

test("no character that skips the segmenter joins a neighbour", () => {
  const skipping = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    (c) => typeof toCharacters(c) === "string",
  );
  expect(skipping.length).toBeGreaterThan(30_000);
  expect(skipping.filter((c) => lengthOf(`a${c}${c}a`) !== 4)).toEqual([]);
});

test("Korean syllables skip the segmenter, unless a letter may join them", () => {
  expect(toCharacters("가각가힣")).toBe("가각가힣");
  expect(charactersOf("가각가힣")).toHaveLength(4);
  for (const joined of ["\u1100가", "\ua960각", "가\u11a8", "가\ud7b0", "각\ud7cb"]) {
    expect(toCharacters(joined)).toEqual([joined]);
  }
});
