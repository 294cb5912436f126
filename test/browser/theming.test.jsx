import { readFileSync } from "node:fs";
import { compile } from "tailwindcss";
import { expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { LONG_URL, setUpBrowser, styleOf, STYLES } from "./harness.js";

const { open } = setUpBrowser();
const UTILITIES = ["px-6", "text-[red]", "bg-[blue]"];
const tailwind = (await compile(readFileSync("node_modules/tailwindcss/index.css", "utf8"))).build(
  UTILITIES,
);
const plainCss =
  "* { padding: 0; margin: 0 } a { color: green } .px-6 { padding: 0 24px; color: red; background: blue }";

test.each([
  ["Tailwind first", tailwind + STYLES],
  ["Tailwind last", STYLES + tailwind],
  ["plain CSS first", plainCss + STYLES],
  ["plain CSS last", STYLES + plainCss],
])("classes win and resets lose: %s", async (_, css) => {
  const page = await open(
    <>
      <UrlBadge id="mine" url={LONG_URL} className={UTILITIES.join(" ")} />
      <UrlBadge id="stock" url={LONG_URL} icon="x" />
    </>,
    { css },
  );
  expect(await styleOf(page, "[data-part=icon]", "marginRight")).toEqual(["4.9px"]);
  await page.hover("#mine");
  expect(await styleOf(page, "#mine", "paddingLeft", "color", "backgroundColor")).toEqual([
    "24px",
    "rgb(255, 0, 0)",
    "rgb(0, 0, 255)",
  ]);
  expect(await styleOf(page, "#stock", "paddingLeft", "color")).toEqual(["7px", "rgb(0, 0, 0)"]);
});

test.each([false, true])(
  "every documented variable works from an ancestor, wrap: %s",
  async (wrap) => {
    const color = "rgb(1, 2, 3)";
    const variables = {
      color: ["a", "color", color],
      "host-color": ["[data-part=host]", "color", color],
      "host-weight": ["[data-part=host]", "fontWeight", "900"],
      background: ["a", "backgroundColor", color],
      "hover-background": ["a", "backgroundColor", color],
      "border-color": ["a", "borderColor", color],
      "focus-color": ["a", "outlineColor", color],
      radius: ["a", "borderRadius", "3px"],
      padding: ["a", "padding", "3px"],
      gap: ["[data-part=icon]", "marginRight", "3px"],
      "font-family": ["a", "fontFamily", "cursive"],
      "font-size": ["a", "fontSize", "23px"],
    };
    const namesIn = (text) => new Set(text.match(/(?<=--url-badge-)[a-z-]+/g));
    expect(namesIn(STYLES)).toEqual(new Set(Object.keys(variables)));
    expect(namesIn(readFileSync("docs/theming.md", "utf8"))).toEqual(namesIn(STYLES));

    const page = await open(<UrlBadge url={LONG_URL} icon="x" wrap={wrap} />);
    await page.keyboard.press("Tab");
    await page.hover("a");
    for (const [name, [selector, property, value]] of Object.entries(variables)) {
      await page.$eval(
        "html",
        (html, css) => (html.style.cssText = css),
        `--url-badge-${name}: ${value}`,
      );
      expect((await styleOf(page, selector, property))[0], name).toContain(value);
    }
  },
);

test.each([false, true])(
  "has an edge and a focus ring in forced colours, wrap: %s",
  async (wrap) => {
    const page = await open(<UrlBadge url={LONG_URL} wrap={wrap} />, { forcedColors: "active" });
    await page.keyboard.press("Tab");
    const [color, ...rest] = await styleOf(
      page,
      "a",
      "color",
      "borderTopColor",
      "outlineStyle",
      "outlineWidth",
    );
    expect(rest).toEqual([color, "solid", "2px"]);
  },
);

test("works under style-src 'self'", async () => {
  const page = await open(<UrlBadge url={LONG_URL} fit icon="x" />, {
    csp: "default-src 'self'; style-src 'self'",
  });
  expect(await styleOf(page, "a", "display")).toEqual(["inline-flex"]);
  expect(page.problems).toEqual([]);
});
