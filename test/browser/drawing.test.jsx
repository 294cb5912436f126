// What each engine draws, held against a picture of the text that it should draw.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { MONOSPACE } from "./drawn.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { coloursOfSections, differencesInPairs, inkOfSections, linesOfSections } from "./pixels.js";
import { FIXED_CELL, icon, inCell } from "./places.jsx";

const { engines } = setUpBrowser();
const FILE = "https://github.com/vercel/next.js/blob/canary/packages/next/README.md";
const LABEL = "Notes-on-the-release";
/** A badge with nothing around its text, so that its box holds 10 px a character. */
const BARE = `${STYLES + MONOSPACE} section { width: 500px; height: 36px }
  .url-badge { --url-badge-host-weight: 400; --url-badge-padding: 0; background: none; border: 0 } ${FIXED_CELL}`;

const hasFont = (family) => spawnSync("fc-list", ["--quiet", family]).status === 0;

describe.each(engines)("%s", (_, open) => {
  /** Rows of a badge, its room in characters, and the text to see. Gives the rows that look different. */
  async function wrongRows(rows, wrap = (badge) => badge) {
    const page = await open(
      rows.flatMap(([props, columns, text], i) => [
        <section key={i}>
          <div style={{ width: columns * 10 + 3 }}>{wrap(<UrlBadge {...props} />)}</div>
        </section>,
        <section key={text + i}>{wrap(<UrlBadge url="" label={text} />)}</section>,
      ]),
      { css: BARE },
    );
    const differences = await differencesInPairs(page);
    expect(differences).toHaveLength(rows.length);
    return rows.flatMap(([, , text], i) =>
      differences[i] > 2 ? `${text}: ${differences[i]}` : [],
    );
  }

  test("draws a squeezed badge's words in their order", async () => {
    const rows = [
      [{ url: FILE }, 28, "github.com/…/next/README.md"],
      [{ url: FILE, fit: true }, 36, "github.com/vercel/…/next/README.md"],
      [
        { url: "a.test/why-hiring-is-hard-c462c323", strategy: "smart" },
        22,
        "a.test/why-hiring-is…",
      ],
      [{ url: "bank.example.secure-login.evil.test/sign-in" }, 20, "…-login.evil.test/…"],
      [{ url: "www.example.com/docs/start" }, 24, "example.com/docs/start"],
      [{ url: "a.test/wiki/The_War_(1877—1878)" }, 17, "a.test/…1878)"],
      [
        { url: "a.test/d/1Bf6YtN2qWm8Kz7SaE9gT/view?a=1", strategy: "smart" },
        18,
        "a.test/…SaE9gT…",
      ],
      [{ url: "one two\u2029three four five" }, 20, "one two three…five"],
    ];
    expect(await wrongRows(rows)).toEqual([]);
  });

  test.runIf(hasFont("Noto Sans")).each(["Noto Sans", "Noto Serif", "DejaVu Sans", "Inter"])(
    "in %s, a site that only just fits is never drawn without the mark of its page",
    async (font) => {
      // From where the site is cut to where it fits, a pixel at a time.
      const widths = Array.from({ length: 60 }, (_, step) => 150 + step);
      const page = await open(
        widths.map((width) => (
          <section key={width}>
            <UrlBadge url="subdomain.examples/documentation" style={{ maxWidth: width }} />
          </section>
        )),
        {
          css: `${BARE} main { display: grid; grid-template-columns: repeat(5, 240px) }
            section { width: 240px } .url-badge { font: 16px/30px "${font}" }
            [data-part=host] { color: blue } [data-part=end] { color: red }`,
        },
      );
      const drawings = await coloursOfSections(page);
      const hasWholeSite = drawings.map(({ blue }) => blue > 0.8 * drawings.at(-1).blue);
      expect(drawings.map(({ red }) => red > 0)).toEqual(hasWholeSite);
      expect(hasWholeSite[0]).toBe(false);
      expect(Math.min(...drawings.map(({ blue }) => blue))).toBeGreaterThan(30);
    },
  );

  test.each(["1", "1.45", "normal", "2.5"])(
    "draws text at one height, squeezed or not, in any size, with a line height of %s",
    async (lineHeight) => {
      const sizes = [11, 12.25, 13, 14, 15.5, 17, 21];
      const kinds = [
        { url: "hhh.nu" },
        { url: `hhh.nu/${"H".repeat(40)}` },
        { url: `${"h.".repeat(20)}nu` },
      ];
      const page = await open(
        sizes.flatMap((fontSize) =>
          kinds.map((props, i) => (
            <section key={`${fontSize} ${i}`}>
              <UrlBadge {...props} style={{ fontSize, lineHeight, maxWidth: "9em" }} />
            </section>
          )),
        ),
        {
          css: `${STYLES} main { display: grid; grid-template-columns: repeat(3, 200px) }
            section { height: 70px } body { font-family: "DejaVu Sans"; --url-badge-host-color: blue }`,
        },
      );
      const bottoms = (await inkOfSections(page)).map(({ lowestBlue }) => lowestBlue);
      expect(Math.min(...bottoms)).toBeGreaterThan(0);
      expect(bottoms).toEqual(bottoms.map((_, i) => bottoms[i - (i % 3)]));
    },
  );

  test("keeps a label and a URL on the baseline under WCAG's text spacing", async () => {
    const kinds = [{}, { maxLength: 9 }, { label: "HHH" }, { label: "HHH", withHost: true }];
    const page = await open(
      kinds.map((props, i) => (
        <section key={i} style={{ width: 300, whiteSpace: "nowrap" }}>
          <span style={{ color: "red" }}>H</span>
          <UrlBadge url={`hhh.nu/${"H".repeat(40)}`} {...props} />
        </section>
      )),
      {
        css: `${STYLES} body { font: 20px "DejaVu Sans" } .url-badge [data-part=label], [data-part=host] { color: blue }
          * { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }`,
      },
    );
    for (const { lowestRed, lowestBlue } of await inkOfSections(page)) {
      expect(lowestBlue).toBeGreaterThan(0);
      expect(Math.abs(lowestRed - lowestBlue)).toBeLessThanOrEqual(1);
    }
  });

  test("a wrong drawing would be seen", async () => {
    expect(await wrongRows([[{ url: FILE }, 28, "github.com/…/next/READNE.md"]])).toHaveLength(1);
  });

  test("breaks no Korean word", async () => {
    const url = "a.test/encyclopedia/대한민국_서울특별시";
    // Korean's width depends on the fonts at hand, so try every width from no word to both.
    const widths = Array.from({ length: 15 }, (_, step) => 100 + 10 * step);
    const page = await open(
      widths.map((width) => (
        <section key={width} style={{ width }}>
          <UrlBadge url={url} />
        </section>
      )),
      { css: BARE },
    );
    const ends = (await inkOfSections(page)).map(({ right }) => right);
    // No word, one, both, and both with their slash.
    expect([3, 4]).toContain(new Set(ends).size);
  });

  test("marks the cut of a label in a cell that does not wrap, and only a cut", async () => {
    const rows = [
      [{ url: FILE, label: LABEL }, 12, "Notes-on-th…"],
      [{ url: FILE, label: LABEL }, 20, LABEL],
      [{ url: FILE, label: <div>{LABEL}</div> }, 30, LABEL],
    ];
    expect(await wrongRows(rows, inCell)).toEqual([]);
  });

  test.each(["normal", "nowrap"])("cuts no label beside icons in a roomy %s cell", async (wrap) => {
    const page = await open(
      [{ icon }, { icon, endIcon: icon }, { icon, withHost: true }].map((props, i) => (
        <div key={i}>{inCell(<UrlBadge url={FILE} label={LABEL} {...props} />)}</div>
      )),
      { css: `${STYLES} td { white-space: ${wrap} }` },
    );
    const areWhole = await page.$$eval("[data-part=label]", (labels) =>
      labels.map((label) => {
        const range = new Range();
        range.selectNodeContents(label.lastChild);
        const [line, ...more] = range.getClientRects();
        const edge =
          label.getBoundingClientRect().right - parseFloat(getComputedStyle(label).paddingRight);
        return more.length === 0 && line.right < edge + 0.05;
      }),
    );
    expect(areWhole).toEqual([true, true, true]);
  });

  test.runIf(hasFont("Inter")).each(["normal", '"calt" 1'])(
    "draws no substitute for a URL's characters in Inter, with the page's features %s",
    async (fontFeatureSettings) => {
      const url = "a.test/wallpapers/of/the/year/1920x1080";
      const page = await open(
        [{}, { style: { maxWidth: 220 } }, { label: "1920x1080" }].flatMap((props, i) =>
          [fontFeatureSettings, '"calt" 0'].map((features) => (
            <section key={features + i} style={{ fontFeatureSettings: features }}>
              <UrlBadge url={url} className={features.endsWith("0") ? "literal" : ""} {...props} />
            </section>
          )),
        ),
        {
          css: `${STYLES} section { height: 36px; font: 20px Inter }
            .literal { font-feature-settings: "calt" 0 }`,
        },
      );
      // A label is prose, and keeps them.
      expect((await differencesInPairs(page)).map(Boolean)).toEqual([false, false, true]);
    },
  );

  test.each(["del", "s"])("is struck through inside <%s>, from end to end", async (Struck) => {
    const kinds = [
      { url: "a.test/docs" },
      { url: "a.test/docs", variant: "plain" },
      { url: FILE, fit: true },
      { url: `a.${"long.".repeat(9)}test` },
      { url: FILE, label: "Notes" },
      { url: FILE, label: "Notes", withHost: true },
    ];
    const page = await open(
      kinds.map((props, i) => (
        <section key={i} style={{ width: 200 }}>
          <Struck>
            <UrlBadge {...props} />
          </Struck>
        </section>
      )),
      { css: BARE },
    );
    const gaps = (await linesOfSections(page)).map(({ inked, right }) => right - inked);
    // Only the space between a label and its host is not struck.
    expect(Math.max(...gaps.slice(0, -1))).toBeLessThan(3);
    expect(gaps.at(-1)).toBeLessThan(20);
  });

  test("keeps its icons under a class that truncates", async () => {
    const page = await open(
      [{}, { label: LABEL + LABEL }].flatMap((props, i) =>
        ["clip", "ellipsis"].map((textOverflow) => (
          <section key={textOverflow + i} style={{ width: 240 }}>
            <UrlBadge url={FILE} icon={icon} endIcon={icon} className={textOverflow} {...props} />
          </section>
        )),
      ),
      { css: `${BARE} a[class] { overflow: hidden } .ellipsis { text-overflow: ellipsis }` },
    );
    expect(await differencesInPairs(page)).toEqual([0, 0]);
  });
});
