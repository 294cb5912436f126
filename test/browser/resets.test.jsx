// Whatever a page resets, a badge looks the same.
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { LITE_STYLES, LONG_URL, setUpBrowser, STYLES } from "./harness.js";
import { pictureOf } from "./pixels.js";
import { RESETS } from "./resets.js";

const { engines, open } = setUpBrowser();
const icon = <i className="dot" />;
const KINDS = [
  {},
  { url: "www.example.com/docs/gjpqy" },
  { url: "example.com/docs/שלום/start", fit: true, icon, endIcon: "↗" },
  { label: "A long label, gjpqy, that goes on" },
  { label: "bank.example", withHost: true },
  // On one line, as a page's `text-wrap` has a say in where lines break.
  { url: `a.test/שלום/${"gj".repeat(13)}`, wrap: true, icon, style: { whiteSpace: "nowrap" } },
  { url: "a.test", wrap: true, label: "gj", withHost: true },
];
/** All outside the badges is pinned, so that only they can differ. */
const FRAME = `.row.row { all: initial; display: block; height: 44px; font: 16px/40px "DejaVu Sans" }
  html:root, :root body, :root main { margin: 0; padding: 0 } .dot.dot { display: block; width: 9px; height: 9px; background: red }`;

async function pictureWith(css, kinds, openPage = open) {
  const page = await openPage(
    [600, 200, 130].flatMap((width) =>
      kinds.map((props, i) => (
        <div key={`${width} ${i}`} className="row" style={{ width }}>
          <UrlBadge url={LONG_URL} {...props} />
        </div>
      )),
    ),
    { css: css + FRAME },
  );
  return (await pictureOf(page)).data;
}

describe.each(engines)("in %s", (_, openPage) => {
  let expected;
  test.each(RESETS)("%s changes nothing, before the stylesheet or after it", async (_, reset) => {
    expected ??= await pictureWith(STYLES, KINDS, openPage);
    for (const css of [reset + STYLES, STYLES + reset]) {
      expect((await pictureWith(css, KINDS, openPage)).equals(expected)).toBe(true);
    }
  });

  const WRAPPING = KINDS.filter(({ wrap }) => wrap);
  test("lite.css keeps a badge that wraps from each of them too", async () => {
    const expected = await pictureWith(STYLES, WRAPPING, openPage);
    for (const [name, reset] of RESETS) {
      const picture = await pictureWith(LITE_STYLES + reset, WRAPPING, openPage);
      expect(picture.equals(expected), name).toBe(true);
    }
  });
});

test.each([
  ".url-badge { line-height: 1 }",
  ".url-badge { line-height: normal }",
  ".url-badge [data-part=host] { font-size: 1.4em }",
])("with %s, no glyph is clipped and no hidden line shows", async (rule) => {
  // With room, the picture is that of the real text alone, with nothing clipping it.
  const bare = `@layer reset { [aria-hidden] { display: none !important } .url-badge * { overflow: visible !important } }`;
  const kinds = [{ url: "gj.py/Ågj" }, { label: "Ågjpy" }];
  const expected = await pictureWith(STYLES + rule + bare, kinds);
  expect((await pictureWith(STYLES + rule, kinds)).equals(expected)).toBe(true);

  // Squeezed, it is that of the twin alone.
  const twinAlone = `@layer reset { [data-part=text] { visibility: hidden !important } [aria-hidden] { visibility: visible !important } }`;
  const long = [{ url: LONG_URL + LONG_URL.slice(7), fit: true }];
  const squeezed = await pictureWith(STYLES + rule + twinAlone, long);
  expect((await pictureWith(STYLES + rule, long)).equals(squeezed)).toBe(true);
});

test("a consumer's icon and label stay theirs to style", async () => {
  const page = await open(<UrlBadge url={LONG_URL} icon={<b>i</b>} label={<span>Notes</span>} />, {
    css: `${STYLES} b, span { padding-left: 7px } .url-badge [data-part=icon] { display: none }`,
  });
  const styles = await page.$$eval(
    "b, [data-part=label] > :first-child, [data-part=icon]",
    (elements) =>
      elements
        .map((element) => getComputedStyle(element))
        .map((s) => `${s.display} ${s.paddingLeft}`),
  );
  expect(styles).toEqual(["none 0px", "inline 7px", "inline 7px"]);
});

test("the stylesheets are ASCII, so a page's encoding cannot garble them", () => {
  expect(STYLES + LITE_STYLES).not.toMatch(/[^\n -~]/);
});

test("the stylesheet aligns by flex-start, as Next.js 15 warns of start", () => {
  expect(STYLES).not.toMatch(/(align|justify)-[a-z]+:(start|end)\b/);
});

test("no content has alt text, which the oldest browsers cannot read", () => {
  expect(STYLES).not.toMatch(/[{;]content:[^;}]*\//);
});
