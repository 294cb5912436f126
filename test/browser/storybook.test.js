// The built Storybook, as a visitor with a phone meets it.
import { readFileSync } from "node:fs";
import { preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { setUpBrowser } from "./harness.js";

const { visit } = setUpBrowser();
const entries = Object.values(JSON.parse(readFileSync("storybook-static/index.json")).entries);
const stories = entries.filter(({ type }) => type === "story");
const PHONE = { viewport: { width: 375, height: 700 } };
let server, address;

beforeAll(async () => {
  server = await preview({
    configFile: false,
    logLevel: "silent",
    build: { outDir: "storybook-static" },
    preview: { host: "127.0.0.1", port: 0 },
  });
  [address] = server.resolvedUrls.local;
});
afterAll(() => server.close());

async function openPreview() {
  const page = await visit(`${address}iframe.html?id=${stories.at(-1).id}`, PHONE);
  await page.waitForFunction(
    () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === "finished",
  );
  return page;
}

/** Sends Storybook a message, and gives its answer. */
const send = (page, message, details, answer) =>
  page.evaluate(
    ([message, details, answer]) =>
      new Promise((resolve) => {
        window.__STORYBOOK_ADDONS_CHANNEL__.once(answer, (result) => resolve(result?.status));
        window.__STORYBOOK_ADDONS_CHANNEL__.emit(message, details);
      }),
    [message, details, answer],
  );
const showStory = (page, storyId) =>
  send(page, "setCurrentStory", { storyId, viewMode: "story" }, "storyFinished");

/** Runs in the page: the boxes that scroll sideways or clip, and the labels that break a word. */
function faults() {
  const isTooNarrow = (box) =>
    box.scrollWidth > box.clientWidth + 1 &&
    box.clientWidth > 1 &&
    (box.matches("html") || getComputedStyle(box).overflowX !== "visible") &&
    !box.matches(".url-badge *, textarea");
  const breaksWord = (label) => {
    const range = new Range();
    range.selectNodeContents(label);
    return range.getClientRects().length > label.textContent.split(" ").length;
  };
  return [
    ...[...document.querySelectorAll("*")].filter(isTooNarrow),
    ...[...document.querySelectorAll(".page th")].filter(breaksWord),
  ].map((box) => `${box.outerHTML.slice(0, 80)} ${box.textContent.slice(0, 40)}`);
}

test("every story fits a phone, passes its test there, and opens untouched", async () => {
  const page = await openPreview();
  const wrong = [];
  for (const { id } of stories) {
    const status = await showStory(page, id);
    const isUsed = await page.evaluate(
      () =>
        !document.activeElement.matches("body") ||
        /Copied|is at \/\w/.test(document.body.innerText),
    );
    const found = await page.evaluate(faults);
    if (status !== "success" || isUsed || found.length) wrong.push({ id, status, isUsed, found });
  }
  expect(stories.length).toBeGreaterThan(50);
  expect(wrong).toEqual([]);
}, 300_000);

test.each(entries.filter(({ type }) => type === "docs"))("$id fits a phone", async ({ id }) => {
  const page = await visit(`${address}iframe.html?id=${id}&viewMode=docs`, PHONE);
  await page.waitForSelector(".url-badge");
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(faults)).toEqual([]);
});

/** A value for each control, and a state in which it must change what is drawn. */
const LONG = "https://a.test/some/long/path/that/no/limit/of/the/stories/leaves/whole/at/all?q=1";
const CONTROLS = {
  url: ["https://changed.test/a"],
  maxLength: [11, { url: LONG, fit: false }],
  label: ["Changed"],
  strategy: ["smart", { url: LONG }],
  withHost: [true, { url: LONG, label: "Label", withHost: false }],
  text: ["Changed", { label: "" }],
  link: [false, { url: LONG, link: true }],
  fit: [true, { fit: false }],
  icon: ["globe"],
  endIcon: ["arrow"],
  variant: ["outline"],
  size: ["lg"],
  ellipsis: ["~", { url: LONG, maxLength: 30, fit: false }],
  only: ["host", { url: LONG }],
  allowedSchemes: [["sms"], { url: "sms:1", link: true }],
};

test("every control that a story with a layout of its own shows does something", async () => {
  const page = await openPreview();
  const laidOut = /^(design|strategies--(side|dash)|examples--grid|urlbadge--(default|all))/;
  const idle = [];
  for (const { id: storyId } of stories.filter(({ id }) => laidOut.test(id))) {
    const controls = await page.evaluate(async (storyId) => {
      const { argTypes } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
      const shown = Object.entries(argTypes).filter(([, type]) => type?.control);
      return Object.fromEntries(shown.map(([name, { options }]) => [name, options]));
    }, storyId);
    expect(Object.values(controls).flatMap((options) => options ?? [])).not.toContain(undefined);
    await showStory(page, storyId);
    const htmlWith = async (updatedArgs) => {
      await send(page, "updateStoryArgs", { storyId, updatedArgs }, "storyFinished");
      return page.$$eval(".url-badge", (badges) => badges.map((badge) => badge.outerHTML).join());
    };
    // What `render` changes is a click.
    for (const name of Object.keys(controls).filter((name) => name !== "render")) {
      const [value, state = {}] = CONTROLS[name];
      const [before, after] = [await htmlWith(state), await htmlWith({ [name]: value })];
      if (after === before || after === "") idle.push(`${storyId} ${name}`);
      await send(page, "resetStoryArgs", { storyId }, "storyFinished");
    }
  }
  expect(idle).toEqual([]);
}, 300_000);

test("a story's code is in a panel beside it", async () => {
  const page = await visit(`${address}?path=/story/recipes--copy-button`);
  await page.getByRole("tab", { name: "Code" }).click();
  await expect
    .poll(() => page.textContent("#storybook-panel-root"), { timeout: 20_000 })
    .toContain("export function CopyableUrl");
});
