// However it is enlarged, a badge draws what a font of that size would.
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { BARCODE, readSections } from "./barcode.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { differencesFrom, pictureOf } from "./pixels.js";
import { FIXED_CELL, PLACES } from "./places.jsx";

const { engines } = setUpBrowser();
const FILE = "https://github.com/vercel/next.js/blob/canary/packages/next/README.md";
const DECEPTIVE = "https://bank.example.secure-login.evil.test";

/** Props, and what is drawn in 23 characters. */
const KINDS = [
  [{ url: "a.test/docs" }, "a.test/docs"],
  [{ url: FILE }, "github.com/…/README.md"],
  [{ url: `${DECEPTIVE}/x` }, "…ure-login.evil.test/x"],
  [{ url: DECEPTIVE }, "…secure-login.evil.test"],
  [{ url: "www.example.com/docs/start" }, "example.com/docs/start"],
  [{ url: "www.example.com/docs/guide/start" }, "example.com/…/start"],
  [{ url: FILE, label: "Notes" }, "Notes"],
  [{ url: FILE, label: "Notes-from-the-planning-meeting" }, "Notes-from-the-plannin…"],
];
const ROOM = 23.5 * 8;
const BADGES = Object.values(PLACES).flatMap((wrap) =>
  KINDS.map(([props, text]) => ({ badge: wrap(<UrlBadge {...props} />), text })),
);
const CSS = `${STYLES + BARCODE + FIXED_CELL} main { display: grid; grid-template-columns: repeat(4, 220px) }
  section { height: 40px } .url-badge { padding: 0; border: 0; background: none }`;

const sectionsWith = (style) =>
  BADGES.map(({ badge }, i) => (
    <section key={JSON.stringify(style) + i}>
      <div style={{ width: ROOM, ...style }}>{badge}</div>
    </section>
  ));

/** Rounding is coarsest when zoomed out, so there every percent is tried. Then the browsers' steps. */
const ZOOMS = [
  ...Array.from({ length: 36 }, (_, step) => (25 + step) / 100),
  ...[1 / 3, 2 / 3, 0.75, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3],
];

/** By engine, the style and the settings that enlarge the text alone. WebKit's driver has no way. */
const TEXT_ZOOMS = {
  Chromium: (percent) => [
    { textSizeAdjust: `${percent}%` },
    { isMobile: true, viewport: { width: 980, height: 400 } },
  ],
  Firefox: (percent) => [
    {},
    { preferences: { "browser.display.os-zoom-behavior": 2, "ui.textScaleFactor": percent } },
  ],
};

describe.each(engines)("%s", (engine, open) => {
  test("draws the same texts at every zoom from 0.25 to 3", async () => {
    const page = await open(
      ZOOMS.flatMap((zoom) => sectionsWith({ zoom, width: ROOM / zoom, fontSize: 16 / zoom })),
      { css: CSS },
    );
    const texts = await readSections(page);
    const wrong = ZOOMS.flatMap((zoom) => {
      const others = texts.splice(0, BADGES.length).filter((text, i) => text !== BADGES[i].text);
      return others.length > 0 ? `at ${zoom}: ${others.join("  ")}` : [];
    });
    expect(wrong).toEqual([]);
  });

  test.each(engine in TEXT_ZOOMS ? [80, 125, 200] : [])(
    "draws the same texts in the same place with the text alone at %i percent",
    async (percent) => {
      const [style, settings] = TEXT_ZOOMS[engine](percent);
      const ordinary = await pictureOf(await open(sectionsWith({}), { css: CSS }));
      const sections = sectionsWith({ ...style, fontSize: 1600 / percent });
      const page = await open(sections, { css: CSS, ...settings });
      expect(await readSections(page)).toEqual(BADGES.map(({ text }) => text));
      expect(await differencesFrom(ordinary, page)).toEqual(BADGES.map(() => 0));
    },
  );
});

test("no line height holds a length, which Safari's text zoom would multiply too", () => {
  expect(
    STYLES.match(/(?<=line-height:)[^;}!]+/g).filter((value) => !/^([\d.]+|inherit)$/.test(value)),
  ).toEqual([]);
});
