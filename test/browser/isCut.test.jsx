// `isCut` says what the pixels say.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatUrlBadge, UrlBadge } from "../../packages/react/dist/index.js";
import { bundle } from "../bundle.js";
import { BARCODE, readSections } from "./barcode.js";
import { anyProps, anyWidth, sample, seed } from "./generatedBadges.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { FIXED_CELL, PLACES } from "./places.jsx";

const { engines } = setUpBrowser();
const script = bundle(
  `import { isCut } from "./packages/react/dist/index.js"; window.isCut = isCut`,
);
const css = `${STYLES + BARCODE + FIXED_CELL} main { display: flex; flex-wrap: wrap; column-gap: 8px }
  section { height: 28px } .url-badge { background: none; --url-badge-border-color: transparent }
  [data-part=label] { border-color: transparent }
  .row { padding: 0 6px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }`;
const askEach = (page) => page.$$eval(".url-badge", (badges) => badges.map(window.isCut));

const label = fc.stringMatching(/^[a-z]{1,9}(-[a-z]{1,9}){0,4}$/);
const place = fc.constantFrom(...Object.keys(PLACES));
const withLabel = (more) =>
  fc.record({ url: fc.constantFrom("a.test", "docs.long-company-name.example"), label, ...more });
const BADGES = [
  { props: anyProps, place },
  { props: withLabel({ withHost: fc.boolean() }), place },
  { props: fc.oneof(anyProps, withLabel({ withHost: fc.boolean() })), place: fc.constant("row") },
].flatMap((kind) => sample(fc.record({ ...kind, width: anyWidth }), 200));

function wholeLength({ url, label, withHost, strategy, only }) {
  if (label) return (label + (withHost ? url : "")).length;
  return formatUrlBadge(url, Infinity, { strategy, only }).length;
}

describe.each(engines)("in %s", (_, open) => {
  test("a badge is cut when a character of it is not drawn", async () => {
    const page = await open(
      BADGES.map(({ props, width, place }, i) => (
        <section key={i} style={{ width }}>
          {place === "row" ? (
            <div className="row">
              <UrlBadge {...props} wrap />
            </div>
          ) : (
            PLACES[place](<UrlBadge {...props} />)
          )}
        </section>
      )),
      { css, script },
    );
    const [texts, answers] = [await readSections(page), await askEach(page)];
    const wrong = BADGES.flatMap((badge, i) => {
      const drawn = texts[i].replaceAll(" ", "");
      const looksCut = /…|\.{3}/.test(drawn) || drawn.length < wholeLength(badge.props);
      return answers[i] === looksCut
        ? []
        : `"${drawn}" with SEED=${seed} for ${JSON.stringify(badge)}`;
    });
    expect(wrong).toEqual([]);
    expect(answers.filter(Boolean).length).toBeGreaterThan(200);
    expect(answers.filter((answer) => !answer).length).toBeGreaterThan(100);
  });

  test("only what cannot be seen or scrolled to is cut", async () => {
    const url = "a.test/one-two-three-four-five-six";
    const wrapping = <UrlBadge url={url} wrap />;
    const clamped = { display: "-webkit-box", WebkitBoxOrient: "vertical", WebkitLineClamp: 2 };
    const unbroken = { display: "inline-block", whiteSpace: "nowrap" };
    const cases = [
      [false, {}, wrapping],
      [false, { overflow: "hidden" }, wrapping],
      [true, { overflow: "hidden", ...clamped }, wrapping],
      [false, { overflow: "auto", whiteSpace: "nowrap" }, wrapping],
      [
        false,
        { overflow: "hidden" },
        <div key="" style={{ position: "fixed" }}>
          {wrapping}
        </div>,
      ],
      [false, { display: "none" }, <UrlBadge key="" url={url} />],
      [false, {}, <UrlBadge key="" url={url} label={<b>Notes</b>} />],
      [true, {}, <UrlBadge key="" url={url} label={<b>{url}</b>} />],
      [true, {}, <UrlBadge key="" url={url} label={<b style={unbroken}>{url}</b>} />],
      [false, { scale: "0.5" }, <UrlBadge key="" url="a.test" />],
      [
        false,
        { scale: "0.5", width: 200 },
        <UrlBadge key="" url="a.test" label="Notes" withHost />,
      ],
      [true, { scale: "0.5" }, <UrlBadge key="" url={url} />],
    ];
    const page = await open(
      cases.map(([, style, badge], i) => (
        <div key={i} style={{ width: 100, ...style }}>
          {badge}
        </div>
      )),
      { script },
    );
    expect(await askEach(page)).toEqual(cases.map(([isCut]) => isCut));
  });

  test("each box is asked, on each axis, whether it hides some of the badge", async () => {
    const long = <UrlBadge url="a.test/one-two-three-four-five-six" wrap />;
    const short = <UrlBadge url="a.test/b" wrap />;
    const oneLine = <UrlBadge url="a.test/one-two-three" />;
    const inlineBlock = { display: "inline-block", padding: "0 30px" };
    const box = (style, content, className) => (
      <div style={style} className={className}>
        {content}
      </div>
    );
    const row = { whiteSpace: "nowrap", overflow: "hidden" };
    const truncate = { ...row, textOverflow: "ellipsis" };
    const cell = (table, style, badge) => (
      <table style={{ borderCollapse: "collapse", ...table }}>
        <tbody>
          <tr>
            <td style={{ ...truncate, border: "1px solid", padding: 4, ...style }}>{badge}</td>
          </tr>
        </tbody>
      </table>
    );
    const fixed = { tableLayout: "fixed", width: 100 };
    const absolute = box({ position: "absolute", whiteSpace: "nowrap" }, long);
    const card = { overflow: "hidden", padding: 16 };
    const cases = {
      "too long, hidden on x": [true, box({ whiteSpace: "nowrap", overflowX: "hidden" }, long)],
      "too tall, clipped on x": [false, box({ height: 20, overflowX: "clip" }, long)],
      "too tall, clipped on y": [true, box({ height: 20, overflowY: "clip" }, long)],
      "too long, clipped on y": [false, box({ whiteSpace: "nowrap", overflowY: "clip" }, long)],
      "too tall, scrolled on y": [false, box({ height: 20, overflow: "hidden auto" }, long)],
      "moved above": [true, box({ overflow: "hidden" }, box({ marginTop: -20 }, long))],
      "too long, contained": [true, box({ whiteSpace: "nowrap", contain: "paint" }, long)],
      "fits a collapsed cell": [false, cell({}, {}, long)],
      "fits a padded collapsed cell": [false, cell({}, { padding: 8 }, long)],
      "on one line, fits a padded collapsed cell": [false, cell({}, { padding: 8 }, oneLine)],
      "in an inline block's ellipsis": [
        true,
        box({ ...truncate, ...inlineBlock, width: 50 }, short),
      ],
      "fits an inline block": [false, box({ ...truncate, ...inlineBlock }, short)],
      "in an inline block, in a row's ellipsis": [
        true,
        box({ ...truncate, width: 50, paddingRight: 30 }, box({ display: "inline-block" }, short)),
      ],
      "in a wide scroller that is clipped": [
        true,
        box(row, box({ width: 600, overflowY: "auto" }, long)),
      ],
      "fits beside a wide scroller's hidden end": [
        false,
        box(row, box({ width: 600, overflowY: "auto" }, short)),
      ],
      "scrolls, but never into sight": [
        true,
        box(row, box({ width: 150, overflow: "auto" }, long)),
      ],
      "scrolls into sight": [false, box(row, box({ overflow: "auto" }, long))],
      "scrolls up into sight": [
        false,
        box({ overflow: "hidden" }, box({ height: 30, overflow: "auto" }, long)),
      ],
      "fits a border box": [false, cell({}, { boxSizing: "border-box", borderWidth: 3 }, long)],
      "too long for a collapsed cell": [true, cell(fixed, {}, long)],
      "in a card's left padding": [false, box(card, box({ marginLeft: -12 }, short))],
      "in a card's right padding": [false, box(card, box({ marginLeft: 16, width: 99 }, short))],
      "in a row's left padding": [
        false,
        box({ ...truncate, paddingLeft: 16, textIndent: -8 }, short),
      ],
      "only the pill's edge is hidden": [false, box(row, box({ marginLeft: -5 }, short))],
      "a letter is hidden": [true, box(row, box({ marginLeft: -15 }, short))],
      "too long for a right-to-left row": [true, box({ ...truncate, direction: "rtl" }, long)],
      "clipped outside its shadow root": [true, box(row, box({}, long, "shadow"))],
      "fits outside its shadow root": [false, box(row, box({}, short, "shadow"))],
      "clipped around its slot": [true, box({}, long, "slot")],
      "absolute, in its clipper": [
        true,
        box({ ...row, position: "relative", height: 40 }, absolute),
      ],
      "absolute, past a clipper": [false, box({ position: "relative" }, box(row, absolute))],
    };
    const page = await open(
      Object.values(cases).map(([, place], i) => (
        <section key={i} style={{ width: 100, minHeight: 100 }}>
          {place}
        </section>
      )),
      { script },
    );
    const answers = await page.evaluate(() => {
      const badges = [...document.querySelectorAll(".url-badge")];
      const shadowOf = (host) => host.attachShadow({ mode: "open" });
      for (const host of document.querySelectorAll(".shadow"))
        shadowOf(host).append(host.firstChild);
      shadowOf(document.querySelector(".slot")).innerHTML =
        '<div style="white-space: nowrap; overflow: hidden"><slot></slot></div>';
      return badges.map(window.isCut);
    });
    const byName = (values) => Object.keys(cases).map((name, i) => `${name}: ${values[i]}`);
    expect(byName(answers)).toEqual(byName(Object.values(cases).map(([isCut]) => isCut)));
  });
});
