// A badge stands where a link would, so it behaves as one on any page.
import CleanCSS from "clean-css";
import postcss from "postcss";
import pxToRem from "postcss-pxtorem";
import { PurgeCSS } from "purgecss";
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { axeViolations, setUpBrowser, STYLES } from "./harness.js";
import { differencesFrom, inkOfSections, pictureOf } from "./pixels.js";
import { FIXED_CELL, icon, inCell } from "./places.jsx";

const { engines, open } = setUpBrowser();
const FILE = "https://github.com/vercel/next.js/blob/canary/packages/next/README.md";

const KINDS = {
  short: { url: "a.test" },
  long: { url: FILE, maxLength: 40 },
  "a long host": { url: "bank.example.secure-login.evil.test/in" },
  "a host alone": { url: "bank.example.secure-login.evil.test" },
  www: { url: "www.example.com/start" },
  "www and a long path": { url: "www.example.com/docs/guide/start" },
  fit: { url: "example.com/docs/guide/set-up/start", fit: true },
  smart: { url: "a.test/why-hiring-is-so-hard-c462c323", strategy: "smart" },
  mail: { url: "mailto:customer.support@example.com" },
  label: { url: FILE, label: "Notes from the planning meeting" },
  withHost: { url: FILE, label: "Notes from the meeting", withHost: true },
  icons: { url: FILE, maxLength: 36, icon, endIcon: icon },
};
const ROOMS = { roomy: 560, squeezed: 240 };
const BADGES = Object.entries(KINDS).flatMap(([kind, props]) =>
  Object.entries(ROOMS).map(([room, width]) => ({ name: `${kind}, ${room}`, props, width })),
);

/** Each badge lies in a `section` of its own, which no place moves. Sizes stay whole at zoom .85. */
const FRAME = `body { margin: 0; font: 20px/40px "DejaVu Sans Mono" }
  main { display: grid; grid-template-columns: 600px 600px } section { height: 60px } p { margin: 0 }
  .url-badge { font-size: 1em; line-height: 2 } ${FIXED_CELL}`;

function table(wrap = (badge) => <p>{badge}</p>, more = {}) {
  return BADGES.map(({ name, props, width }) => (
    <section key={name}>
      <div style={{ width: `${width / 20}em` }}>{wrap(<UrlBadge {...props} {...more} />)}</div>
    </section>
  ));
}

/** A letter beside the badge shows whether it sits on the baseline. */
const besideText = (badge) => <p style={{ whiteSpace: "nowrap" }}>{badge}x</p>;
const inSentence = (badge) => <p style={{ whiteSpace: "nowrap" }}>I {badge} a</p>;

const XHTML = `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">`;
/** PurgeCSS reads an app's own files, and not its packages. */
const [{ css: purged }] = await new PurgeCSS().purge({
  content: [{ raw: "<UrlBadge url={url} />", extension: "jsx" }],
  css: [{ raw: STYLES }],
});
const inRems = postcss(pxToRem({ propList: ["*"] })).process(STYLES).css;

/** How a page differs from an ordinary one. `both` is CSS for the two, and `like` for the ordinary one. */
const PLACES = {
  "with no doctype": { doctype: "", wrap: besideText },
  "with no doctype, in a cell": { doctype: "", wrap: (badge) => inCell(<>{badge}x</>) },
  "in XHTML Transitional": { doctype: XHTML, wrap: besideText },
  "in a clamped card": {
    css: `p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden }`,
  },
  "at zoom .85": {
    both: "p { display: flex } .url-badge { border: 0; padding: 0 }",
    css: "section > div { zoom: 0.85 }",
    like: "section > div { font-size: 17px; line-height: 34px }",
    // Zoom and a smaller font round differently.
    slack: 1,
  },
  "in a vertical writing mode": {
    both: "p { display: flex; width: 100% }",
    css: "p { writing-mode: vertical-lr; flex-direction: column }",
  },
  "under text-align-last": { both: "p { display: flex }", css: "p { text-align-last: right }" },
  "after clean-css": { styles: new CleanCSS().minify(STYLES).styles },
  "after postcss-pxtorem": { styles: inRems },
  "after PurgeCSS": { styles: purged },
};

const namesWhere = (values, isWrong) => {
  expect(values).toHaveLength(BADGES.length);
  return BADGES.flatMap(({ name }, i) => (isWrong(values[i], i) ? `${name}: ${values[i]}` : []));
};

/** Runs in the page. */
const boxesOf = (elements) => elements.map((element) => element.getBoundingClientRect().toJSON());

/** Browsers end a paragraph at a flex item. `docs/narrow.md` states this limit. */
const HAS_FLEX_BOX = /^(withHost|icons)/;

/** A drag that fails is a click, and no test may follow a link. */
const STAY = `addEventListener("click", (event) => event.preventDefault())`;

describe.each(engines)("in %s, a badge", (_, open) => {
  /** Several places are held against one picture, which is taken once. */
  const pictures = new Map();
  async function ordinaryPicture(wrap, css) {
    const key = wrap + css;
    if (!pictures.has(key)) {
      const page = await open(table(wrap), { css: STYLES + FRAME + css });
      const picture = await pictureOf(page);
      const inks = (await inkOfSections(page, picture)).map(({ right }) => right);
      expect(namesWhere(inks, (right) => right < 50)).toEqual([]);
      pictures.set(key, picture);
    }
    return pictures.get(key);
  }

  test.each(Object.entries(PLACES))("is drawn the same %s", async (_, place) => {
    const { doctype, wrap, styles = STYLES, both = "", css = "", like = "", slack } = place;
    const picture = await ordinaryPicture(wrap, both + like);
    const page = await open(table(wrap), { doctype, css: styles + FRAME + both + css });
    const differences = await differencesFrom(picture, page, slack);
    expect(namesWhere(differences, (pixels) => pixels > 2)).toEqual([]);
  });

  test("scrolls under a sticky header that has no z-index", async () => {
    const page = await open(
      <>
        <header />
        {table()}
      </>,
      {
        css: `${STYLES + FRAME} main { padding-bottom: 2000px }
          header { position: sticky; top: 0; grid-column: span 2; height: 700px; background: white }`,
      },
    );
    const isOnTop = await page.$$eval("a", (badges) => {
      scrollTo(0, 700);
      return badges.map((badge) => {
        const { left, top, height } = badge.getBoundingClientRect();
        return !document.elementFromPoint(left + 40, top + height / 2).matches("header");
      });
    });
    expect(namesWhere(isOnTop, Boolean)).toEqual([]);
  });

  test("can be dragged", async () => {
    const page = await open(table(), { css: STYLES + FRAME, script: STAY });
    await page.evaluate(() =>
      addEventListener("dragstart", (event) => {
        event.target.closest?.("a").setAttribute("data-dragged", "");
        event.preventDefault();
      }),
    );
    for (const { left, top, height } of await page.$$eval("a", boxesOf)) {
      await page.mouse.move(left + 45, top + height / 2);
      await page.mouse.down();
      for (const step of [20, 40, 70]) await page.mouse.move(left + 45 + step, top + height / 2);
      await page.mouse.up();
    }
    const dragged = await page.$$eval("a", (all) => all.map((a) => a.matches("[data-dragged]")));
    expect(namesWhere(dragged, (isDragged) => !isDragged)).toEqual([]);
  });

  test.each([
    ["its sentence", inSentence, {}, "p", 5],
    ["its cell", (badge) => inCell(<>I {badge} a</>), {}, "td", 5],
    ["itself, if it is no link", inSentence, { link: false }, "p", 70],
  ])("is selected by a triple-click on %s", async (_, wrap, props, selector, x) => {
    const page = await open(table(wrap, props), { css: STYLES + FRAME, script: STAY });
    const selected = [];
    for (const { left, top, height } of await page.$$eval(selector, boxesOf)) {
      await page.mouse.click(left + x, top + height / 2, { clickCount: 3, count: 3 });
      selected.push(await page.evaluate(() => `${getSelection()}`.trim()));
    }
    const texts = await page.$$eval(selector, (all) => all.map((line) => line.textContent));
    const isWrong = (text, i) => text !== texts[i] && !HAS_FLEX_BOX.test(BADGES[i].name);
    expect(namesWhere(selected, isWrong)).toEqual([]);
  });
});

test("with Chromium's coming line-clamp, a badge is drawn the same", async () => {
  const css = STYLES + FRAME;
  const ordinary = await pictureOf(await open(table(), { css }));
  const page = await open(table(), { css, flags: ["--enable-blink-features=CSSLineClamp"] });
  expect(await page.evaluate(() => CSS.supports("line-clamp: 1"))).toBe(true);
  expect(namesWhere(await differencesFrom(ordinary, page), Boolean)).toEqual([]);
});

test("in forced colours, a badge's text erases nothing of its border", async () => {
  const css = `${STYLES + FRAME} .url-badge { font-size: 14px; line-height: 1.45; border-radius: 0 }`;
  const options = { forcedColors: "active" };
  const textless = `${css} .url-badge > * { visibility: hidden }`;
  const borders = await pictureOf(await open(table(), { css: textless, ...options }));
  // All inside the border is covered, so that only the border is compared.
  const covered = `${css} .url-badge { position: relative }
    .url-badge::after { content: ""; position: absolute; inset: 0; background: Canvas }`;
  const page = await open(table(), { css: covered, ...options });
  expect(namesWhere(await differencesFrom(borders, page), Boolean)).toEqual([]);
});

test("axe holds no hidden text against the background that lies below a badge", async () => {
  const page = await open(
    <>
      <UrlBadge url={FILE} style={{ maxWidth: 200 }} />
      <div style={{ height: 200, background: "#333" }} />
    </>,
  );
  expect(await axeViolations(page)).toEqual([]);
});
