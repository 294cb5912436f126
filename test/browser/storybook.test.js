// The built Storybook, as a visitor with a phone meets it.
import { expect, test } from "vitest";
import { entries, PHONE, send, setUpStorybook, showStory, stories } from "./storybook.js";

const { openPreview, visit } = setUpStorybook();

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
  const page = await openPreview({ withAxe: true });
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
  const page = await visit(`iframe.html?id=${id}&viewMode=docs`, PHONE);
  await page.waitForSelector(".url-badge");
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(faults)).toEqual([]);
});

test("a visitor's own URL fails no story's test when they come back to it", async () => {
  const page = await openPreview({ withAxe: false });
  const statuses = [];
  for (const storyId of ["urlbadge--default", "design--fit", "strategies--side-by-side"]) {
    await showStory(page, storyId);
    const updatedArgs = { url: "https://changed.test/a" };
    await send(page, "updateStoryArgs", { storyId, updatedArgs }, "storyFinished");
    await showStory(page, "input--mail");
    statuses.push(await showStory(page, storyId));
    expect(await page.getByTitle(updatedArgs.url).count()).toBeGreaterThan(0);
  }
  expect([statuses, page.problems]).toEqual([Array(3).fill("success"), []]);
});

test.each([
  ["input--relative", "/docs/start"],
  ["recipes--markdown", "CONTRIBUTING.md"],
  ["design--inside-a-link", /^A card/],
])("in %s, a relative link leads nowhere", async (id, name) => {
  const page = await visit(`iframe.html?id=${id}`);
  await page.evaluate(() =>
    addEventListener("click", (event) => (window.stayed = event.defaultPrevented)),
  );
  await page.getByRole("link", { name }).click();
  expect(await page.evaluate(() => window.stayed)).toBe(true);
});

test("on a phone, the plain end cut keeps its start, and is no badge", async () => {
  const page = await visit("iframe.html?id=strategies--side-by-side", PHONE);
  const cell = page.getByRole("row", { name: /^plain end cut/ }).getByRole("cell");
  expect(await cell.innerText()).toMatch(/^github\.com\/vercel\/next\.js\/blob/);
  expect(await cell.locator(".url-badge").count()).toBe(0);
});

test("the plain end cut counts an emoji as one character", async () => {
  const page = await openPreview({ withAxe: false });
  const storyId = "strategies--side-by-side";
  await showStory(page, storyId);
  const updatedArgs = { url: `a.test/${"👩‍🚀".repeat(20)}`, maxLength: 14 };
  await send(page, "updateStoryArgs", { storyId, updatedArgs }, "storyFinished");
  expect(await page.textContent(".end-cut")).toBe(`a.test/${"👩‍🚀".repeat(4)}...`);
});

test("the story of isCut tells a squeezed badge from a whole one", async () => {
  const page = await visit("iframe.html?id=design--is-cut", PHONE);
  for (const [i, answer] of ["isCut: false", "isCut: true"].entries()) {
    await page.getByRole("link").nth(i).hover();
    await expect.poll(() => page.textContent(".page [role=status]")).toBe(answer);
  }
});

test("the shadow root's story draws a badge with its look", async () => {
  const page = await visit("iframe.html?id=recipes--in-a-shadow-root");
  const radius = await page
    .locator(".url-badge")
    .evaluate((badge) => getComputedStyle(badge).borderRadius);
  expect(radius).toBe("6.3px");
});

test("each link of the introduction leads to a page", async () => {
  const page = await visit("iframe.html?id=introduction--docs&viewMode=docs");
  await page.getByRole("link", { name: "Lite" }).waitFor();
  const ids = await page.$$eval("a[href*='path=/']", (links) =>
    links.map(({ href }) => href.split("/").at(-1)),
  );
  expect(ids).toHaveLength(7);
  expect(ids).toContain("design--wrap");
  expect(entries.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});

test("the recipes' page says to import the stylesheet", async () => {
  const page = await visit("iframe.html?id=recipes--docs&viewMode=docs");
  await page.getByText("Import the stylesheet once").waitFor();
  expect(await page.innerText(".sbdocs-content")).toContain("@url-badge/react/styles.css");
});

test("lite's page gives its size, and has controls for its own props alone", async () => {
  const page = await visit("iframe.html?id=lite--docs&viewMode=docs");
  const table = page.locator(".docblock-argstable").filter({ hasText: "stripWww" });
  expect(await table.innerText()).not.toMatch(/^(strategy|withHost)/m);
  expect(await page.innerText(".sbdocs-content")).toMatch(/is [\d.]+ kB gzipped/);
});

test("the copy button's story shows all of its button at 240 px", async () => {
  const viewport = { width: 240, height: 400 };
  const page = await visit("iframe.html?id=recipes--copy-button", { viewport });
  const button = await page.getByRole("button", { name: "Copy" }).boundingBox();
  const box = await page.locator(".resizable").boundingBox();
  expect(button.x + button.width).toBeLessThan(box.x + box.width);
});

test("the Code panel follows the controls", async () => {
  const page = await visit("?path=/story/design--fit");
  await page.locator("#control-url").fill("https://changed.test/a");
  await page
    .frameLocator("#storybook-preview-iframe")
    .getByTitle("https://changed.test/a")
    .waitFor();
  await page.getByRole("tab", { name: "Code" }).click();
  await expect
    .poll(() => page.textContent("#storybook-panel-root"))
    .toContain('<UrlBadge url="https://changed.test/a" fit />');
});
