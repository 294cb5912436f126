// The badge on other people's pages.
import { readFileSync } from "node:fs";
import { Link, StyledEngineProvider } from "@mui/material";
import typography from "@tailwindcss/typography";
import { compile } from "tailwindcss";
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { accessibleName, LONG_URL, setUpBrowser, styleOf, STYLES } from "./harness.js";

const { engines, open } = setUpBrowser();
const read = (file) => readFileSync(`node_modules/${file}`, "utf8");

test("a table that scrolls leaves about twelve characters, and pads no short badge", async () => {
  const badges = [
    { url: LONG_URL },
    { url: LONG_URL, fit: true },
    { url: LONG_URL, label: "A label that is long" },
    { url: LONG_URL, label: "Notes", withHost: true },
    { url: "t.ly/i" },
    { url: LONG_URL, label: "Go" },
  ].map((props, i) => <UrlBadge key={i} {...props} />);
  const page = await open(
    <>
      <div style={{ width: 200, overflow: "auto" }}>
        <table>
          <tbody>
            <tr>
              <td>{"wide".repeat(20)}</td>
              {badges.map((badge) => (
                <td key={badge.key}>{badge}</td>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      <p>{badges}</p>
    </>,
    { css: `${STYLES} .url-badge { font: 16.61px "DejaVu Sans Mono" }` },
  );
  const columns = (selector) =>
    page.$$eval(`${selector} a > *`, (lines) =>
      lines.map((line) => Math.round(line.offsetWidth / 10)),
    );
  // With a host, the label and its rule add a few.
  expect(await columns("td")).toEqual([12, 12, 12, 17, 6, 2]);
  expect((await columns("p")).slice(4)).toEqual([6, 2]);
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
  const measure = (page) =>
    page.$$eval("a", (badges) =>
      badges.map((badge) => {
        const slide = badge.querySelector("[data-part=text] > span");
        return {
          overflows:
            badge.getBoundingClientRect().right > badge.parentNode.getBoundingClientRect().right,
          isSqueezed: slide
            ? new DOMMatrix(getComputedStyle(slide).transform).f > 0
            : badge.offsetWidth < 160,
        };
      }),
    );

  test("widens for text and a badge", async () => {
    expect(await measure(await open(table()))).toEqual(
      KINDS.map(() => ({ overflows: false, isSqueezed: false })),
    );
  });

  test("squeezes a badge with fit, and keeps the table's width", async () => {
    const page = await open(table(undefined, true));
    const [width] = await page.$$eval("table", (tables) => tables.map((one) => one.offsetWidth));
    expect(width).toBeLessThan(200);
    expect((await measure(page)).filter(({ overflows }) => overflows)).toEqual([]);
  });

  test("squeezes a badge if its width is fixed", async () => {
    const page = await open(table({ tableLayout: "fixed" }));
    expect(await measure(page)).toEqual(KINDS.map(() => ({ overflows: false, isSqueezed: true })));
  });
});

const tailwind = await compile(`${read("tailwindcss/index.css")} @plugin "typography";`, {
  loadModule: async () => ({ module: typography, base: ".", path: "." }),
});
const MINE = ".mine { color: rgb(4, 5, 6) }";

test.each([
  [
    "markdown-body",
    `${STYLES} @layer base { ${read("github-markdown-css/github-markdown-light.css")} }`,
    "",
  ],
  ["prose", STYLES + tailwind.build(["prose"]), "not-prose"],
  [
    "own",
    `${STYLES} .own a:not(.url-badge) { color: blue; background: none; text-decoration: underline }`,
    "",
  ],
])(
  "the documented rule holds the look in .%s, and a class still wins",
  async (name, css, extra) => {
    const page = await open(
      <div
        className={name}
        style={{ "--url-badge-color": "rgb(1, 2, 3)", "--url-badge-background": "rgb(9, 9, 9)" }}
      >
        <a id="plain" href="#top">
          link
        </a>
        <UrlBadge id="stock" url={LONG_URL} className={extra} />
        <UrlBadge id="mine" url={LONG_URL} className={`mine ${extra}`} />
      </div>,
      { css: css + MINE },
    );
    const look = async (id) => (
      await page.hover(id),
      styleOf(page, id, "textDecorationLine", "color", "backgroundColor")
    );
    expect((await look("#plain"))[0]).toBe("underline");
    expect(await look("#stock")).toEqual(["none", "rgb(1, 2, 3)", "rgb(9, 9, 9)"]);
    expect(await look("#mine")).toEqual(["none", "rgb(4, 5, 6)", "rgb(9, 9, 9)"]);
  },
);

test("MUI's styles win with the documented layer order, and not before `components`", async () => {
  const [order] = /@layer .*mui.*;/.exec(readFileSync("docs/recipes.md", "utf8"));
  const paddingWith = async (order) => {
    const page = await open(
      <StyledEngineProvider enableCssLayer>
        <Link component={UrlBadge} url={LONG_URL} sx={{ px: 3 }} />
      </StyledEngineProvider>,
      { css: order + STYLES },
    );
    return styleOf(page, "a", "paddingLeft");
  };
  expect(await paddingWith(order)).toEqual(["24px"]);
  expect(await paddingWith("@layer theme, base, mui, components, utilities;")).toEqual(["7px"]);
});

test("in print nothing is clipped, so the address after a link shows whole", async () => {
  const page = await open(
    <p style={{ width: 200 }}>
      <UrlBadge url={LONG_URL} fit /> <UrlBadge url={LONG_URL} label="Notes" withHost />
    </p>,
    { css: `${STYLES} @media print { a::after { content: " (" attr(href) ")" } }` },
  );
  await page.emulateMedia({ media: "print" });
  const clipping = await page.$$eval(
    "a, a *",
    (all) => all.filter((e) => getComputedStyle(e).overflow !== "visible").length,
  );
  expect(clipping).toBe(0);
  for (const badge of await page.locator("a").all()) {
    const [overflow, height] = await badge.evaluate((a) => [
      a.scrollWidth - a.clientWidth,
      a.offsetHeight,
    ]);
    expect(overflow).toBe(0);
    expect(height).toBeGreaterThan(60);
  }
});

test("in forced colours, plain has no border", async () => {
  const page = await open(<UrlBadge url={LONG_URL} variant="plain" />, { forcedColors: "active" });
  expect(await styleOf(page, "a", "borderWidth")).toEqual(["0px"]);
});

test.each([false, true])("the link around a badge is named by its text, fit: %s", async (fit) => {
  const page = await open(
    <a href="#card" style={{ display: "block", width: 120 }}>
      <UrlBadge url="https://example.com/docs/getting-started" link={false} fit={fit} icon="x" />
    </a>,
  );
  expect(await accessibleName(page)).toBe("example.com/docs/getting-started");
});
