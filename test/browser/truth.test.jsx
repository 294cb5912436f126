// What each engine draws of many URLs, read back from its pixels.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLinks } from "../../packages/core/test/everydayLinks.js";
import { formatUrlBadge, formatUrlBadges, UrlBadge } from "../../packages/react/dist/index.js";
import { BARCODE, isTrueTo, readSections } from "./barcode.js";
import { anyProps, anyWidth, sample, seed } from "./generatedBadges.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { FIXED_CELL, PLACES } from "./places.jsx";

const { engines, open } = setUpBrowser();
const WIDTHS = [328, 240, 180, 130];
const STRATEGIES = ["balanced", "smart"];

/** A list's text is a cut of the address as it is. */
const wholeText = ({ url, strategy, only, text }) =>
  text ? url.replace("https://", "") : formatUrlBadge(url, Infinity, { strategy, only });
const EVERYDAY = ["everyday", "everyday-long"]
  .flatMap(readLinks)
  .map(({ url }) => url)
  // The font has few other letters.
  .filter((url) => /^[ -~]+$/.test(wholeText({ url, strategy: "smart" })));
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

const SECTIONS = [
  { url: "/docs/guide#install", strategy: "smart" },
  { url: "https://a.test/docs/guide/set-up#install", strategy: "smart", only: "path" },
  { url: "https://a.test/wiki/page_name#some_heading", strategy: "smart" },
];

const REDIRECTS = ["http://", "http://www.", "https://www."].flatMap((start) =>
  ["/", "?utm_source=mail"].map((end) => `${start}a.test/docs/guides/install-on-linux${end}`),
);

const withEachStrategy = (url) => STRATEGIES.map((strategy) => ({ url, strategy }));
const inTurn = (choices, i) => choices[i % choices.length];
const PLACE_NAMES = Object.keys(PLACES);

/** Each badge has its props, and the width and the place of its box. */
const BADGES = {
  listed: [
    ...EVERYDAY.flatMap(withEachStrategy).map((props, i) => ({
      props,
      width: inTurn(WIDTHS, i >> 1),
      place: inTurn(PLACE_NAMES, i >> 3),
    })),
    ...[
      ...[...WWW, ...MAIL].flatMap(withEachStrategy),
      ...SECTIONS,
      ...formatUrlBadges(LIST, 48).map((text, i) => ({ url: LIST[i], text })),
      ...formatUrlBadges(REDIRECTS, 48, { exact: true }).map((text, i) => ({
        url: REDIRECTS[i],
        text,
      })),
    ].flatMap((props) =>
      WIDTHS.flatMap((width) => PLACE_NAMES.map((place) => ({ props, width, place }))),
    ),
  ],
  generated: sample(
    fc.record({ props: anyProps, width: anyWidth, place: fc.constantFrom(...PLACE_NAMES) }),
    2400,
  ),
};

/** The pill has no tint, as a flat picture is quicker to take. */
const css = `${STYLES + BARCODE + FIXED_CELL} main { display: flex; flex-wrap: wrap; column-gap: 8px }
  section { height: 28px } .url-badge { background: none }`;

async function drawnBy(open, badges) {
  const page = await open(
    badges.map(({ props, width, place }, i) => (
      <section key={i} style={{ width }}>
        {PLACES[place](<UrlBadge {...props} />)}
      </section>
    )),
    { css },
  );
  const texts = await readSections(page);
  expect(texts).toHaveLength(badges.length);
  return texts;
}

const report = (badge, text) => `"${text}" with SEED=${seed} for ${JSON.stringify(badge)}`;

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

describe.each(engines)("%s", (engine, openInEngine) => {
  test.each(Object.keys(BADGES))("draws %s badges truly, as Chromium does", async (kind) => {
    const badges = BADGES[kind];
    const expected = (inChromium[kind] ??= await drawnBy(open, badges));
    const texts = engine === "Chromium" ? expected : await drawnBy(openInEngine, badges);
    const untrue = badges.flatMap((badge, i) =>
      isTrueTo(wholeText(badge.props), texts[i]) ? [] : report(badge, texts[i]),
    );
    expect(untrue).toEqual([]);
    // Below this width, a path's opening and its ellipsis may be all that fits.
    const isWordless = ({ width }, i) => width >= 160 && !/[\p{L}\p{N}]/u.test(texts[i]);
    expect(badges.filter(isWordless).map((badge) => report(badge, "no word"))).toEqual([]);

    const others = badges.flatMap((badge, i) =>
      texts[i] === expected[i] ? [] : `"${expected[i]}" ≠ ${report(badge, texts[i])}`,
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

test.each([
  ["a.test/הד-גבא/בא", true],
  ["a.test/…גבא/בא", true],
  ["a.test/גבא…", true],
  ["a.test/בא/הד-גבא", false],
  ["a.test/אבג-דה/אב", false],
  ["a.test/", false],
])("pixels that read %j from the left are true to a Hebrew path: %s", (drawn, isTrue) => {
  expect(isTrueTo("a.test/אבג-דה/אב", drawn)).toBe(isTrue);
});
