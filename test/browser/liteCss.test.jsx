// `lite.css` serves lite alone, and changes nothing beside `styles.css`.
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { UrlBadge as LiteBadge } from "../../packages/react/dist/lite.js";
import { LITE_STYLES, LONG_URL, setUpBrowser, STYLES } from "./harness.js";
import { pictureOf } from "./pixels.js";
import { icon, inCell } from "./places.jsx";

const { engines } = setUpBrowser();
const PAGE = `main { display: flex; flex-wrap: wrap; gap: 4px 40px; font: 14px/1.5 Inter }
  .truncate { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }`;
const SHARED = [
  {},
  { icon, endIcon: "↗", variant: "outline" },
  { size: "lg", only: "host" },
  { size: "sm", variant: "plain", only: "path" },
  { label: "The notes of the quarterly meeting", icon },
  { url: "a.test/שלום/עולם" },
  { className: "truncate" },
];
const FULL_ONLY = [{ fit: true }, { wrap: true }, { label: "Notes", withHost: true }];
const PLACES = [
  (badge) => <p>See {badge}.</p>,
  (badge) => <div style={{ display: "flex" }}>{badge}</div>,
  (badge) => <div style={{ whiteSpace: "nowrap" }}>{badge}</div>,
  inCell,
];

describe.each(engines)("in %s", (_, open) => {
  async function pixelsWith(css, Badge, kinds) {
    const page = await open(
      kinds.flatMap((props, i) =>
        PLACES.map((place, k) => (
          <div key={`${i} ${k}`} style={{ width: 220, overflow: "hidden" }}>
            {place(<Badge url={LONG_URL} {...props} />)}
          </div>
        )),
      ),
      { css: css + PAGE },
    );
    return (await pictureOf(page)).data;
  }

  test.each([
    ["lite", LiteBadge, SHARED, [LITE_STYLES]],
    ["the full badge", UrlBadge, [...SHARED, ...FULL_ONLY], []],
  ])("%s is drawn as with styles.css alone", async (_, Badge, kinds, moreSheets) => {
    const expected = await pixelsWith(STYLES, Badge, kinds);
    expect((await pixelsWith("", Badge, kinds)).equals(expected)).toBe(false);
    for (const css of [LITE_STYLES + STYLES, STYLES + LITE_STYLES, ...moreSheets]) {
      expect((await pixelsWith(css, Badge, kinds)).equals(expected)).toBe(true);
    }
  });
});
