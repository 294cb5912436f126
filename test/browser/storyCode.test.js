// The code that a story offers gives what its canvas shows, whatever the controls are set to.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import * as React from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import * as urlBadge from "../../packages/react/dist/index.js";
import * as lite from "../../packages/react/dist/lite.js";
import { send, setUpStorybook, showStory, stories } from "./storybook.js";

const { openPreview, visit } = setUpStorybook();

/** A value for each control, and a state in which it must change what is drawn. */
const LONG = "https://a.test/some/long/path/that/no/limit/of/the/stories/leaves/whole/at/all?q=1";
const CONTROLS = {
  url: ['https://changed.test/a?b=1&amp;c="2"'],
  maxLength: [11, { url: LONG, fit: false }],
  label: ["Q&amp;A {1} <b>"],
  strategy: ["smart", { url: LONG }],
  withHost: [true, { url: LONG, label: "Label", withHost: false }],
  text: ["Changed", { label: "" }],
  link: [false, { url: LONG, link: true }],
  fit: [true, { fit: false }],
  wrap: [true],
  icon: ["globe"],
  endIcon: ["arrow"],
  variant: ["outline"],
  size: ["lg"],
  ellipsis: ["~", { url: LONG, maxLength: 30, fit: false }],
  only: ["host", { url: LONG }],
  stripWww: [true, { url: "www.example.com/a" }],
  allowedSchemes: [["sms"], { url: "sms:1", link: true }],
};

/** One story of each layout. */
const LAID_OUT = [
  "urlbadge--default",
  "urlbadge--all-lengths",
  "examples--grid",
  "lite--default",
  "strategies--side-by-side",
  ...["looks", "widths", "fit", "wrap", "themed", "inside-a-link"].map((name) => `design--${name}`),
];

const FOLDER = "packages/react/stories/recipes";
/** These are components with no data. `recipes.test.js` runs them. */
const RECIPES = readdirSync(FOLDER).map((file) => readFileSync(`${FOLDER}/${file}`, "utf8"));

function htmlOf(code) {
  const module = {};
  const require = (name) => ({ react: React, "@url-badge/react/lite": lite })[name] ?? urlBadge;
  const script = transformSync(code, { loader: "tsx", format: "cjs" }).code;
  new Function("module", "require", "React", script)(module, require, React);
  return renderToStaticMarkup(React.createElement(module.exports.Example));
}

/** Runs in the page: each badge's markup, in the canvas and in some HTML. */
function badgesIn(html) {
  const printed = Object.assign(document.createElement("template"), { innerHTML: html }).content;
  // An update leaves attributes in another order than a first render.
  const tagOf = ({ tagName, attributes }) =>
    [tagName, ...Array.from(attributes, ({ name, value }) => `${name}=${value}`).sort()].join(" ");
  const markupOf = (badge) =>
    [badge.textContent, ...[badge, ...badge.querySelectorAll("*")].map(tagOf)].join("\n");
  return [document, printed].map((root) =>
    Array.from(root.querySelectorAll(".url-badge"), markupOf),
  );
}

/** The story's own code, or else the latest that it sent to the Code panel. */
function offeredCode(page, storyId) {
  return page.evaluate(async (storyId) => {
    const { parameters } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
    const [sent] =
      window.__STORYBOOK_ADDONS_CHANNEL__.last("storybook/docs/snippet-rendered") ?? [];
    return parameters.docs.source.code ?? sent?.source;
  }, storyId);
}

/** Gives the canvas's badges. The code is sent just after the render, so this waits for it. */
function expectCodeGivesCanvas(page, storyId) {
  return vi.waitFor(
    async () => {
      const [drawn, printed] = await page.evaluate(
        badgesIn,
        htmlOf(await offeredCode(page, storyId)),
      );
      expect(drawn.length, storyId).toBeGreaterThan(0);
      expect(printed, storyId).toEqual(drawn);
      return drawn.join();
    },
    { timeout: 10_000, interval: 20 },
  );
}

test("every story's code gives its badges, or is the recipe that it runs", async () => {
  const page = await openPreview({ withAxe: false });
  for (const { id } of stories) {
    await showStory(page, id);
    if (id.startsWith("recipes")) expect(RECIPES).toContain(await offeredCode(page, id));
    else await expectCodeGivesCanvas(page, id);
    expect(await offeredCode(page, id), id).not.toMatch(/[{,] {2}/);
  }
  expect(stories.filter(({ id }) => id.startsWith("recipes"))).toHaveLength(RECIPES.length);
});

async function tryEachControl(storyId) {
  const page = await openPreview({ withAxe: false });
  const controls = await page.evaluate(async (storyId) => {
    const { argTypes } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
    const shown = Object.entries(argTypes).filter(
      ([, type]) => type?.control && !type.control.disable,
    );
    return Object.fromEntries(shown.map(([name, { options }]) => [name, options]));
  }, storyId);
  expect(Object.keys(controls).length).toBeGreaterThanOrEqual(10);
  expect(Object.values(controls).flatMap((options) => options ?? [])).not.toContain(undefined);

  await showStory(page, storyId);
  const badgesWith = async (updatedArgs) => {
    await send(page, "updateStoryArgs", { storyId, updatedArgs }, "storyFinished");
    return expectCodeGivesCanvas(page, storyId);
  };
  for (const name of Object.keys(controls)) {
    const [value, state = {}] = CONTROLS[name];
    expect(await badgesWith(state), `${storyId} ${name}`).not.toBe(
      await badgesWith({ [name]: value }),
    );
    await send(page, "resetStoryArgs", { storyId }, "storyFinished");
  }
}

// Side by side, as Storybook mostly waits.
test("each control of a story changes its badges, and its code alike", async () => {
  for (let start = 0; start < LAID_OUT.length; start += 3) {
    await Promise.all(LAID_OUT.slice(start, start + 3).map(tryEachControl));
  }
}, 300_000);

test("a docs page shows the same code", async () => {
  const page = await visit("iframe.html?id=design--docs&viewMode=docs");
  await page.getByRole("switch", { name: "Show code" }).first().click();
  const code = page.locator("pre.prismjs").first();
  await expect.poll(() => code.innerText()).toContain("Example");
  expect(htmlOf(await code.innerText()).match(/class="url-badge"/g)).toHaveLength(9);
});

test("the code of Fit has its narrow box, and a slider starts where its story does", async () => {
  const page = await openPreview({ withAxe: false });
  await showStory(page, "design--fit");
  await expectCodeGivesCanvas(page, "design--fit");
  expect(htmlOf(await offeredCode(page, "design--fit"))).toMatch(/^<div style="[^"]*width:352px/);

  const [{ maxLength }, names] = await page.evaluate(async () => {
    const load = (storyId) => window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
    const [plain, inLink] = [
      await load("examples--long-path"),
      await load("design--inside-a-link"),
    ];
    return [plain.initialArgs, Object.keys(inLink.argTypes)];
  });
  expect([maxLength, names.includes("link"), names.includes("url")]).toEqual([55, false, true]);
});
