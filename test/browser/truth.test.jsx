// What each engine draws of many URLs, read back from its pixels.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLinks } from "../../packages/core/test/everydayLinks.js";
import { formatUrlBadge, formatUrlBadges, UrlBadge } from "../../packages/react/dist/index.js";
import { BARCODE, isTrueTo, readSections } from "./barcode.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { FIXED_CELL, PLACES } from "./places.jsx";

const { engines, open } = setUpBrowser();
const WIDTHS = [328, 240, 200, 160];
const STRATEGIES = ["balanced", "smart"];

const wholeText = (url, strategy) => formatUrlBadge(url, Infinity, { strategy });
const EVERYDAY = ["everyday", "everyday-long"]
  .flatMap(readLinks)
  .map(({ url }) => url)
  // The font has only ASCII.
  .filter((url) => /^[ -~]+$/.test(wholeText(url, "smart")));
/** Once `www.` has gone, each would read as another page if it were cut with no mark. */
const WWW = ["watch?v=dQw4w9WgXcQ", "handle-your-business", "a|b!c}d", "issues/251-(old)"].map(
  (path) => `https://www.example.com/${path}`,
);
const MAIL = [
  "mailto:customer.support@example.com",
  "mailto:first-name.last-name@mail.long-company-name.example?subject=Late%20order",
  "mailto:sam@a.test?subject=Are-we-on?-Say%20so&body=Thanks",
  "mailto:sam-smith@other.test,support@bank.example",
  "mailto:%22support@bank.test,%22@other.test",
];
const LIST = ["2025/emea", "2025/apac", "2026/emea"].flatMap((part) =>
  ["", "#set-up-a-proxy", "#set-up-a-cache"].map(
    (heading) => `https://www.example.com/reports/${part}/revenue/quarterly-summary${heading}`,
  ),
);

const BADGES = [
  ...[...EVERYDAY, ...WWW, ...MAIL].flatMap((url) =>
    STRATEGIES.map((strategy) => ({ url, strategy })),
  ),
  ...formatUrlBadges(LIST, 48).map((text, i) => ({ url: LIST[i], strategy: "smart", text })),
];

/** The pill has no tint, as a flat picture is quicker to take. */
const css = `${STYLES + BARCODE + FIXED_CELL} main { display: grid; grid-template-columns: ${WIDTHS.map((width) => `${width}px`).join(" ")}; column-gap: 8px }
  section { height: 28px } .url-badge { background: none }`;

/** Each badge's texts, at each width. */
async function drawnBy(open, place) {
  const page = await open(
    BADGES.flatMap((props, i) =>
      WIDTHS.map((width) => (
        <section key={`${i} ${width}`}>{PLACES[place](<UrlBadge {...props} />)}</section>
      )),
    ),
    { css },
  );
  const texts = await readSections(page);
  expect(texts).toHaveLength(BADGES.length * WIDTHS.length);
  return texts;
}

/** Engines break lines at such characters, wherever glue fails. */
const PUNCTUATED = fc
  .sample(fc.string({ unit: fc.constantFrom(..."!$&'()*+,-./:;=?@[]_~aA1é東한"), minLength: 9 }), {
    numRuns: 400,
    seed: 55,
  })
  .map((path) => `https://a.test/docs/${path}`);

/** Runs in the page: sets each part's text in a box of no width, and counts its lines. */
function linesWithNoRoom(parts) {
  const boxes = parts.map((part) => {
    const { lineBreak, wordBreak } = getComputedStyle(part);
    const box = Object.assign(document.createElement("div"), { textContent: part.dataset.text });
    Object.assign(box.style, { lineBreak, wordBreak, width: 0, lineHeight: "100px" });
    return box;
  });
  document.body.append(...boxes);
  return boxes.map((box) => ({ text: box.textContent, count: Math.round(box.offsetHeight / 100) }));
}

const inChromium = {};
const badgeAt = (i) => BADGES[Math.floor(i / WIDTHS.length)];

describe.each(engines)("%s", (engine, openInEngine) => {
  test.each(Object.keys(PLACES))("draws true texts in %s, as Chromium does", async (place) => {
    const expected = (inChromium[place] ??= await drawnBy(open, place));
    const texts = engine === "Chromium" ? expected : await drawnBy(openInEngine, place);
    const untrue = texts.flatMap((text, i) => {
      const { url, strategy } = badgeAt(i);
      return isTrueTo(wholeText(url, strategy), text) ? [] : `${text} for ${url}`;
    });
    expect(untrue).toEqual([]);

    const others = texts.flatMap((text, i) =>
      text === expected[i] ? [] : `${text} ≠ ${expected[i]}`,
    );
    expect(others.length / texts.length, others.join("\n")).toBeLessThanOrEqual(0.01);
  });

  test("wraps a twin's line only where core lets it", async () => {
    const page = await openInEngine(
      PUNCTUATED.map((url, i) => <UrlBadge key={i} url={url} strategy={STRATEGIES[i % 2]} />),
      { css: STYLES },
    );
    const lines = await page.$$eval("._ub-twin > [data-part=end]", linesWithNoRoom);
    expect(lines.length).toBeGreaterThanOrEqual(PUNCTUATED.length);
    expect(lines.filter(({ text, count }) => count > text.split("\u200b").length)).toEqual([]);
  });
});

test.each([
  ["a.test/docs/start", true],
  ["www.a.test/…/start", true],
  ["….test/docs...", true],
  ["a.test/docs", false],
  ["test/docs/start", false],
  ["a.test/…docs/start", false],
  ["a.test/start…docs", false],
  ["…", false],
  ["", false],
])("%j is true to www.a.test/docs/start: %s", (drawn, isTrue) => {
  expect(isTrueTo("www.a.test/docs/start", drawn)).toBe(isTrue);
});
