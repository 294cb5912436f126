// The badge on other people's pages.
import { readFileSync } from "node:fs";
import { Link, StyledEngineProvider } from "@mui/material";
import typography from "@tailwindcss/typography";
import { compile } from "tailwindcss";
import { expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { accessibleName, LONG_URL, setUpBrowser, styleOf, STYLES } from "./harness.js";

const { open } = setUpBrowser();
const read = (file) => readFileSync(`node_modules/${file}`, "utf8");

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
