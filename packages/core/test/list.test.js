import fc from "fast-check";
import { expect, test } from "vitest";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { anyInput, assertOften, joinedOf, lengthOf, SMART } from "./helpers.js";
import { isTrueCut, LISTS, unclearRows } from "./lists.js";

const report = (year, team = "finance") =>
  `https://example.com/reports/archive/${year}/${team}/quarterly-summary.pdf`;

test("shows the part where pages differ", () => {
  expect(formatUrlBadges([report(2025), report(2026)], 36)).toEqual([
    "example.com/.../2025/...summary.pdf",
    "example.com/.../2026/...summary.pdf",
  ]);
});

test.each([24, 28, 32, 36])("shows the whole word that differs, at %i", (max) => {
  const builds = ["amd64", "arm64", "armv7"];
  const urls = builds.map((build) => `example.com/dl/linux-${build}-static/installer-package.zip`);
  formatUrlBadges(urls, max).forEach((text, i) => expect(text).toContain(builds[i]));
});

test("tells apart pages that differ in two places", () => {
  const urls = [2024, 2025, 2026].flatMap((year) =>
    ["sales", "legal"].map((team) => report(year, team)),
  );
  expect(new Set(formatUrlBadges(urls, 30)).size).toBe(urls.length);
});

test("pages that had one text all show their first difference, so that their texts line up", () => {
  const urls = ["sales/2025", "sales/2026", "legal/2025"].map(
    (middle) => `a.test/reports/archive/${middle}/all/quarterly-summary`,
  );
  expect(formatUrlBadges(urls, 36).slice(0, 2)).toEqual([
    "a.test/.../sales/2025/...summary",
    "a.test/.../sales/2026/...summary",
  ]);
});

test("each page finds its own difference, however many places they are in", () => {
  const urls = Array.from({ length: 20 }, (_, i) => {
    return `a.test/${"all/".repeat(i)}word${i}/${"all/".repeat(20 - i)}the-same-long-ending`;
  });
  expect(new Set(formatUrlBadges(urls, 30)).size).toBe(urls.length);
});

test("a word that does not fit shows its start, and never its middle", () => {
  const listOf = (...words) =>
    formatUrlBadges(
      words.map((word) => `a.test/#dom-${word}-of-all`),
      18,
    );
  expect(listOf("selections", "attributes")).toEqual(["a.test/...selec...", "a.test/...attri..."]);
  expect(listOf("deleteselections", "deleteattributes")).toEqual(
    Array(2).fill("a.test/#...of-all"),
  );
});

test.each([
  ["campaigns", 55],
  ["campaigns", 40],
  ["reference", 40],
  ["redirects", 40],
  ["reports", 31],
  ["headings", 40],
])("no text of the %s could stand for another row, at %i", (name, max) => {
  const { urls, options } = LISTS[name];
  const texts = formatUrlBadges(urls, max, options);
  expect(texts.filter((_, i) => unclearRows(urls, texts, options)[i])).toEqual([]);
});

test("a text that no other row has still moves, if it fits another row", () => {
  const urls = ["a.test/guides/cooking/rye-bread", "a.test/rye/bread"];
  expect(formatUrlBadge(urls[0], 20, SMART)).toBe("a.test/.../rye-bread");
  expect(formatUrlBadges(urls, 20)[0]).toBe("a.test/.../rye-bread");
  expect(formatUrlBadges([...urls, "a.test/a/rye-bread"], 20)[0]).toMatch(/guides|cooking/);
});

test.each([29, 30, 31])("with no room for three values, rows show whole ones, at %i", (max) => {
  const { urls, options } = LISTS.campaigns;
  const wordsOf = (text) => text.match(/[a-z]+/g);
  formatUrlBadges(urls, max, options).forEach((text, i) => {
    expect(wordsOf(urls[i])).toEqual(expect.arrayContaining(wordsOf(text)));
    expect(text).not.toContain("utm");
  });
});

test("rows are not told apart by what they share", () => {
  const urls = ["1932456", "1932457"].map((number) => `a.test/reports/${number}/summary`);
  expect(new Set(formatUrlBadges(urls, 15)).size).toBe(1);
});

test("a rival is found however far away it is sorted", () => {
  const between = Array.from({ length: 500 }, (_, i) => `a.test/news/${i}`);
  const urls = ["a.test/archive/2025/annual-summary", "a.test/x/annual-summary", ...between];
  expect(formatUrlBadges(urls, 26)[0]).toMatch(/archive|2025/);
});

test("moves no cut so that a recipient hides behind another", () => {
  const urls = ["bank", "shop"].map((name) => `mailto:sam@other.test,support@${name}.example`);
  expect(formatUrlBadges(urls, 30)).toEqual(Array(2).fill("mailto:sam@other.test,..."));
});

test("one page has one text, and is not moved on its own account", () => {
  const url = report(2026);
  const forms = [
    url,
    url,
    `${url}?utm_source=a`,
    url.replace("https://", "http://www."),
    new URL(url),
  ];
  expect(new Set(formatUrlBadges(forms, 30))).toEqual(new Set([formatUrlBadge(url, 30, SMART)]));
});

test("shows one site's paths alone", () => {
  expect(formatUrlBadges([report(2025), report(2026)], 25, { only: "path" })).toEqual([
    "/.../2025/...summary.pdf",
    "/.../2026/...summary.pdf",
  ]);
});

test("shows a highlight only where nothing else differs, and never a secret", () => {
  const page = "https://example.com/a";
  expect(formatUrlBadges([page, `${page}#:~:text=rye`, `${page}/b#:~:text=rye`])).toEqual([
    "example.com/a",
    "example.com/a#:~:text=rye",
    "example.com/a/b",
  ]);
  expect(formatUrlBadges([`${page}?token=1`, `${page}?token=2`])).toEqual(
    Array(2).fill("example.com/a?token=***"),
  );
});

test.each(["t", "share_id"])("tells apart pages that only %s names", (name) => {
  const texts = ["Xk2Lp9Qw4RtZx1cV4b", "Bn7Ws3Ed8RfTg5yH2j"].map(
    (id) => `a.test/get?${name}=${id}`,
  );
  expect(formatUrlBadges(texts)).toEqual(texts);
});

test("the limit wins where there is no room to differ", () => {
  expect(formatUrlBadges([report(2025), report(2026)], 12)).toEqual(["example.com", "example.com"]);
});

test("with no room for a difference and its ellipses, rows look alike", () => {
  expect(formatUrlBadges([report(2025, "teamA"), report(2025, "teamB")], 18)).toEqual(
    Array(2).fill("example.com/..."),
  );
});

test.each([
  [36, "mailto:alexan...@secure-bank.example", "mailto:alexan...@secure-bank.example"],
  [40, "mailto:...richardson@secure-bank.example", "mailto:...robertson@secure-bank.example"],
])("a mail keeps its site at %i, even if rows then look alike", (max, ...texts) => {
  const urls = ["richardson", "robertson"].map(
    (name) => `mailto:alexandra.${name}@secure-bank.example`,
  );
  expect(formatUrlBadges(urls, max)).toEqual(texts);
});

test("a row that has rivals shows a cut word's start, where smart alone shows its end", () => {
  const urls = ["google&b=cpc", "google&b=display", "bing&b=cpc"].map(
    (tags) => `https://riversidedental.co.uk/?a=${tags}&c=1`,
  );
  expect(formatUrlBadge(urls[0], 32, SMART)).toBe("riversidedental.co.uk/...ogle...");
  expect(formatUrlBadges(urls, 32)[0]).toBe("riversidedental.co.uk/?a=goog...");
});

test("a mail's subject never reads as the end of its site", () => {
  const urls = ["bank", "shop"].map(
    (name) => `mailto:sam@evil.test?subject=News from ${name}.test`,
  );
  expect(formatUrlBadges(urls, 34)).toEqual([
    "mailto:sam@evil.test?...bank.test",
    "mailto:sam@evil.test?...shop.test",
  ]);
});

test("tells apart thousands of pages behind one long prefix", () => {
  const urls = Array.from(
    { length: 5000 },
    (_, i) => `https://example.com/${"deep/".repeat(50)}${i}/${"end/".repeat(20)}`,
  );
  expect(new Set(formatUrlBadges(urls)).size).toBe(urls.length);
});

test("takes empty entries, and names a wrong argument", () => {
  expect(formatUrlBadges([null, undefined, ""])).toEqual(["", "", ""]);
  expect(() => formatUrlBadges("https://example.com")).toThrow("urls must be an array");
  expect(() => formatUrlBadges([], NaN)).toThrow("maxLength");
});

const segment = fc.constantFrom(
  "a",
  "b",
  "v1.2",
  "v1.3",
  "👩‍👩‍👧",
  "कि",
  "documentation",
  "the-same-long-ending",
);
const similar = fc
  .tuple(fc.constantFrom("a.test", "www.a.test"), fc.array(segment, { maxLength: 5 }))
  .map((parts) => `${parts.flat().join("/")}/the-same-long-ending`);
const list = fc.array(fc.oneof({ arbitrary: similar, weight: 9 }, anyInput), {
  maxLength: 30,
  size: "max",
});

test("any list keeps to the limit, in any order, and leaves alone a text that fits no other row", () => {
  fc.assert(
    fc.property(list, fc.nat(45), fc.constantFrom("...", "…", ""), (urls, max, ellipsis) => {
      const texts = formatUrlBadges(urls, max, { ellipsis });
      const alone = urls.map((url) => formatUrlBadge(url, max, { ...SMART, ellipsis }));
      expect(formatUrlBadges([...urls, ...urls].reverse(), max, { ellipsis }).reverse()).toEqual([
        ...texts,
        ...texts,
      ]);
      expect(new Set(texts).size).toBeGreaterThanOrEqual(new Set(alone).size);
      const unclear = unclearRows(urls, alone, { ellipsis });
      texts.forEach((text, i) => {
        expect(lengthOf(text)).toBeLessThanOrEqual(max);
        expect(text.isWellFormed()).toBe(true);
        if (text.startsWith("a.test")) expect(text).not.toContain("....");
        if (!unclear[i]) expect(text).toBe(alone[i]);
      });
    }),
  );
});

const word = fc.constantFrom("Finance", "Marketing", "documents", "2025", "2026", "cpc", "banner");
const wordAfter = (...signs) => joinedOf(fc.constantFrom(...signs), word);
const wordsAfter = (...signs) =>
  fc.array(wordAfter(...signs), { minLength: 1, maxLength: 3 }).map((words) => words.join(""));
/** Rows of one site that have the same start and the same end. */
const rowsOf = (start, middle, end) =>
  fc
    .tuple(start, fc.array(middle, { minLength: 2, maxLength: 6 }), end)
    .map(([first, middles, last]) => middles.map((between) => first + between + last));
const site = fc.constantFrom("a.test", "www.riversidedental.co.uk", "acme-outdoors.sharepoint.com");
const sameSite = fc.oneof(
  rowsOf(joinedOf(site, wordsAfter("/")), wordsAfter("/", "-", "%20"), wordsAfter("/", "_")),
  rowsOf(joinedOf(site, wordAfter("/?a=")), wordsAfter("&b=", "_"), wordsAfter("&c=", "#")),
);
const sameMailSite = fc.oneof(
  rowsOf(wordAfter("mailto:"), wordsAfter(".", "-"), fc.constant("@secure-bank.example")),
  rowsOf(
    fc.constant("mailto:help@secure-bank.example?subject=Re"),
    wordsAfter(" "),
    wordsAfter(" "),
  ),
);

test("each text is a true cut of its own row", () => {
  const arbitraries = [
    fc.oneof(sameSite, sameMailSite),
    fc.integer({ min: 30, max: 55 }),
    fc.record({ ellipsis: fc.constantFrom("...", "…"), exact: fc.boolean() }),
  ];
  assertOften(0.3, arbitraries, (urls, max, options) => {
    const texts = formatUrlBadges(urls, max, options);
    const isMoved = (text, i) => text !== formatUrlBadges([urls[i]], max, options)[0];
    texts.forEach((text, i) => {
      expect(isTrueCut(text, urls[i], max, options), text).toBe(true);
      if (urls[i].startsWith("mailto:")) expect(text).toContain("@secure-bank.example");
      if (!isMoved(text, i)) return;
      const words = decodeURI(urls[i]).match(/[a-z\d]+/gi);
      const scraps = text
        .match(/[a-z\d]+/gi)
        .filter((piece) => !words.some((whole) => whole.startsWith(piece)));
      expect(scraps, text).toEqual([]);
    });
    return texts.some(isMoved);
  });
});
