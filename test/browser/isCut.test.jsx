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
});
