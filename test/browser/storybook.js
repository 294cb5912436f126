// Serves the built Storybook, and drives it through its own messages.
import { readFileSync } from "node:fs";
import { preview } from "vite";
import { afterAll, beforeAll } from "vitest";
import { setUpBrowser } from "./harness.js";

export const entries = Object.values(
  JSON.parse(readFileSync("storybook-static/index.json")).entries,
);
export const stories = entries.filter(({ type }) => type === "story");
export const PHONE = { viewport: { width: 375, height: 700 } };

export function setUpStorybook() {
  const browser = setUpBrowser();
  let server;

  beforeAll(async () => {
    server = await preview({
      configFile: false,
      logLevel: "silent",
      build: { outDir: "storybook-static" },
      preview: { host: "127.0.0.1", port: 0 },
    });
  });
  afterAll(() => server.close());

  const visit = (path, options) => browser.visit(server.resolvedUrls.local[0] + path, options);

  /** The canvas alone, on a phone. With axe, each render takes several times as long. */
  async function openPreview({ withAxe }) {
    const globals = withAxe ? "" : "&globals=a11y.manual:!true";
    const page = await visit(`iframe.html?id=${stories.at(-1).id}${globals}`, PHONE);
    await page.waitForFunction(
      () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === "finished",
    );
    return page;
  }

  return { openPreview, visit };
}

/** Sends Storybook a message, and gives its answer. */
export const send = (page, message, details, answer) =>
  page.evaluate(
    ([message, details, answer]) =>
      new Promise((resolve) => {
        window.__STORYBOOK_ADDONS_CHANNEL__.once(answer, (result) => resolve(result?.status));
        window.__STORYBOOK_ADDONS_CHANNEL__.emit(message, details);
      }),
    [message, details, answer],
  );
export const showStory = (page, storyId) =>
  send(page, "setCurrentStory", { storyId, viewMode: "story" }, "storyFinished");
