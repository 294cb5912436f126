// A cut may say too little, but never something false.
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { describeBadge, squeeze } from "../src/internal.js";
import { drawingsOf } from "./drawings.js";
import { SMART, STRATEGIES } from "./helpers.js";

const MARKED = { ...SMART, ellipsis: "…" };
const LIMITS = Array.from({ length: 60 }, (_, i) => i + 1);

/** Every way that a narrow box may draw a URL. */
function drawings(url, strategy) {
  const { site, cutSite, end, middle } = squeeze(describeBadge(url, Infinity, { strategy }));
  return [site + end + middle, cutSite].flatMap(drawingsOf);
}

/** Every text that `smart` gives a URL, and every drawing of it. */
function cutsOf(url) {
  return [
    ...LIMITS.map((limit) => formatUrlBadge(url, limit, MARKED)),
    ...STRATEGIES.flatMap((strategy) => drawings(url, strategy)),
  ].filter((text) => text.includes("…"));
}

test.each([
  ["https://secure-mybank.example/signin", 17, "...ybank.example"],
  ["https://secure-mybank.example/signin", 18, "...-mybank.example"],
  ["mailto:help@secure-mybank.example", 24, "mailto:...ybank.example"],
  ["mailto:help@secure-mybank.example?subject=Hi", 25, "mailto:...-mybank.example"],
  ["https://a-b.example", 10, "...example"],
  ["http://my-app:80", 3, "pp"],
  ["http://192.168.10.123", 12, "...10.123"],
  ["https://a.test/browse/SHOP-1932", 13, "a.test/..."],
  ["https://a.test/browse/SHOP-1932", 14, "a.test/...1932"],
  ["https://a.test/files/invoice2026", 15, "a.test/...e2026"],
  ["https://a.test/Section8e41b07d92c6a35f1d70/a", 19, "a.test/...5f1d70/a"],
  ["https://a.test/x/8e45311ecbcb", 19, "a.test/...5311ecbcb"],
  ["https://a.test/rooms/53812345", 16, "a.test/...812345"],
])("%s at %i is %s", (url, maxLength, text) => {
  expect(formatUrlBadge(url, maxLength, SMART)).toBe(text);
});

const host = fc
  .array(fc.stringMatching(/^[a-z]{1,9}(--?[a-z]{1,9}){0,3}$/), { minLength: 1, maxLength: 3 })
  .map((labels) => `${labels.join(".")}.test`)
  .filter((host) => !host.includes("xn--"));

test("no host is cut right after a hyphen", () => {
  fc.assert(
    fc.property(host, fc.constantFrom("https://", "app://"), (host, start) => {
      for (const text of cutsOf(start + host)) {
        const end = text.split("…").at(-1);
        if (end) expect(host.slice(0, -end.length), text).not.toMatch(/-$/);
      }
    }),
    { numRuns: 200 },
  );
});

test("a squeezed host gives way a little at a time, also at a hyphen", () => {
  expect(drawings("https://api.northwind-logistics.com/v1", "smart")).toEqual(
    expect.arrayContaining(["…ogistics.com/…", "…d-logistics.com/…", "…wind-logistics.com/…"]),
  );
  expect(drawings("https://sam-jones.github.io/notes", "smart")).toContain("…-jones.github.io/…");
});

const NUMBERED = [
  "a.test/browse/SHOP-N",
  "a.test/org/tool/issues/N",
  "a.test/org/tool/pull/N/files",
  "a.test/show_bug.cgi?id=N",
  "a.test/archive/N.html",
  "a.test/archive/reportN.pdf",
  "a.test/archive/annualfinancialreportN.pdf",
  "a.test/archive/Nannualfinancialreport/print",
  "a.test/topN-hiring-mistakes",
];

test.each([...NUMBERED, "shopN.test", "localhost:N"])(
  "the number in %s is whole or absent",
  (form) => {
    for (const number of form.includes(":") ? ["8123"] : ["19", "1932", "193245", "1932456"]) {
      const numbers = cutsOf(form.replace("N", number)).flatMap((text) => text.match(/\d+/g) ?? []);
      expect(new Set(numbers)).toEqual(new Set([number]));
    }
  },
);

test.each(NUMBERED)("a list of %s shows whole numbers", (form) => {
  const numbers = ["1932456", "1932457", "2932456"];
  const urls = numbers.map((number) => form.replace("N", number));
  const texts = LIMITS.flatMap((limit) => formatUrlBadges(urls, limit));
  expect(new Set(texts.join(" ").match(/\d+/g))).toEqual(new Set(numbers));
});

test("a list shows whole versions", () => {
  const versions = ["v12.14.101", "v12.15.101"];
  const urls = versions.map((version) => `a.test/tool/${version}/release-notes`);
  const texts = LIMITS.flatMap((limit) => formatUrlBadges(urls, limit, { ellipsis: "…" }));
  expect(new Set(texts.join(" ").match(/v?\d[\d.]*/g))).toEqual(new Set(versions));
});

test("a ticket's key shows no piece of its letters before its number", () => {
  const keys = cutsOf("a.test/desk/RITM0012345").flatMap((text) => text.match(/[A-Z]+\d+/g) ?? []);
  expect(new Set(keys)).toEqual(new Set(["RITM0012345"]));
});

test.each([
  "a.test/annual-report.pdf.exe?dl=1",
  "a.test/files/2025/annual-report.pdf.exe",
  "a.test/annual-report.pdf.html?download=yes-please",
  "a.test/annual-report.pdf.3f9a1c7e5b2d4086.exe?dl=1",
  "a.test/annual-report.pdf%20%20%20.exe?dl=1",
  "a.test/holiday-video.mkv.scr#start-here",
  "a.test/get?file=annual-report.PDF.exe&from=the-newsletter",
  "a.test/annual-report.pdf.exe/download/now",
])("no cut of %s ends in its inner extension", (url) => {
  const listed = LIMITS.flatMap((limit) =>
    formatUrlBadges([url, url.replace(/pdf|mkv/i, "zip")], limit, { ellipsis: "…" }),
  );
  const texts = [...cutsOf(url), ...listed];
  expect(texts.filter((text) => /\.(pdf|mkv)(…|$)/i.test(text))).toEqual([]);
});
