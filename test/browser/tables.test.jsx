import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { MONOSPACE, whichAreSqueezed } from "./drawn.js";
import { LONG_URL, setUpBrowser, STYLES } from "./harness.js";

const { engines } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;

describe.each(engines)("in %s, a crowded table", (_, open) => {
  /** The width of each badge's text in a column of its own, in a crowded grid, and with room. */
  async function widthsOf(list, css) {
    const badges = list.map((props, i) => <UrlBadge key={i} url={LONG_URL} {...props} />);
    const page = await open(
      <>
        <table style={{ width: 0 }}>
          <tbody>
            <tr>
              {badges.map((badge) => (
                <td key={badge.key}>{badge}</td>
              ))}
            </tr>
          </tbody>
        </table>
        {badges.map((badge) => (
          <section key={badge.key} style={{ display: "grid", width: 0 }}>
            <div>{badge}</div>
          </section>
        ))}
        <p>{badges}</p>
      </>,
      { css: STYLES + css },
    );
    const widths = (box) =>
      page.$$eval(`${box} a > :not([aria-hidden])`, (lines) =>
        lines.map((line) => line.getBoundingClientRect().width),
      );
    return {
      cell: await widths("td"),
      grid: await widths("section"),
      roomy: await widths("p"),
      areSqueezed: await page.$$eval("td a", whichAreSqueezed),
    };
  }

  test("leaves a URL twenty characters, and a label twelve, as a grid leaves both", async () => {
    const { cell, grid } = await widthsOf(
      [
        {},
        { fit: true },
        { url: "example.com/docs/start/here" },
        { url: "t.ly/i" },
        { label: "A label that is long" },
        { label: "Notes", withHost: true },
        { label: "Go" },
        { icon, endIcon: icon },
        { icon, fit: true },
      ],
      MONOSPACE,
    );
    const columns = (widths) => widths.map((width) => Math.round(width / 10));
    // With a host, the label and its rule add a few.
    expect(columns(cell)).toEqual([20, 20, 20, 6, 12, 17, 2, 20, 20]);
    expect(columns(grid)).toEqual([12, 12, 12, 6, 12, 17, 2, 12, 12]);
  });

  test("neither pads nor cuts a short URL, in a font whose letters differ in width", async () => {
    const { cell, roomy, areSqueezed } = await widthsOf(
      [
        { url: "t.ly/i" },
        { url: "docs.google.com" },
        { url: "www.example.com/a", icon },
        { url: "example.com/docs", fit: true },
        { url: "lit.ly/little/filli/list" },
      ],
      `body { font-family: "DejaVu Sans" }`,
    );
    expect(cell.slice(0, -1)).toEqual(roomy.slice(0, -1).map((width) => expect.closeTo(width, 0)));
    expect(cell.at(-1)).toBeLessThan(roomy.at(-1) + 0.5);
    expect(areSqueezed.slice(0, 4)).toEqual([false, false, false, false]);
  });
});

describe.each(engines)("in %s, a cell that does not wrap", (_, open) => {
  const KINDS = [
    {},
    { url: "www.example.com/docs/start/here" },
    { icon: <svg /> },
    { label: "A label that is rather long" },
    { label: "A label", withHost: true },
  ];
  const table = (style, fit) => (
    <table style={{ width: 160, ...style }}>
      <tbody>
        {KINDS.map((props, i) => (
          <tr key={i}>
            <td style={{ whiteSpace: "nowrap" }}>
              {style || fit ? "" : "Redirects to "}
              <UrlBadge url={LONG_URL} fit={fit} {...props} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
  async function measure(page) {
    const areSqueezed = await page.$$eval("a", whichAreSqueezed);
    const boxes = await page.$$eval("a", (badges) =>
      badges.map((badge) => ({
        overflows:
          badge.getBoundingClientRect().right > badge.parentNode.getBoundingClientRect().right,
        isNarrow: badge.offsetWidth < 160,
      })),
    );
    // A label is cut by an ellipsis, which only its width tells.
    return boxes.map(({ overflows, isNarrow }, i) => ({
      overflows,
      isSqueezed: KINDS[i].label ? isNarrow : areSqueezed[i],
    }));
  }

  test("widens for text and a badge", async () => {
    expect(await measure(await open(table()))).toEqual(
      KINDS.map(() => ({ overflows: false, isSqueezed: false })),
    );
  });

  test("squeezes a badge with fit, and keeps the table's width", async () => {
    const page = await open(table({ width: 220 }, true));
    const [width] = await page.$$eval("table", (tables) => tables.map((one) => one.offsetWidth));
    expect(width).toBe(220);
    expect((await measure(page)).filter(({ overflows }) => overflows)).toEqual([]);
  });

  test("keeps a button in its cell beside a badge with fit, which shrinks in a flex row", async () => {
    const pair = [<UrlBadge key="url" url={LONG_URL} fit />, <button key="copy">Copy</button>];
    const page = await open(
      [
        pair,
        pair.toReversed(),
        <div key="row" style={{ display: "flex" }}>
          {pair}
        </div>,
      ].map((content, i) => (
        <table key={i} style={{ width: 300 }}>
          <tbody>
            <tr>
              <td style={{ whiteSpace: "nowrap" }}>{content}</td>
            </tr>
          </tbody>
        </table>
      )),
    );
    const cells = await page.$$eval("td", (cells) =>
      cells.map((cell) => ({
        overflows: cell.scrollWidth > cell.clientWidth + 1,
        isWidened: cell.offsetWidth > 300,
      })),
    );
    expect(cells).toEqual(
      [true, true, false].map((isWidened) => ({ overflows: false, isWidened })),
    );
  });

  test("squeezes a badge if its width is fixed", async () => {
    const page = await open(table({ tableLayout: "fixed" }));
    expect(await measure(page)).toEqual(KINDS.map(() => ({ overflows: false, isSqueezed: true })));
  });
});
