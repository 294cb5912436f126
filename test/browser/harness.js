import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright";
import puppeteer from "puppeteer-core";
import { renderToString } from "react-dom/server";
import { afterAll, afterEach, beforeAll } from "vitest";
import { findBrowser } from "../findBrowser.js";
import { createTabs } from "./tabs.js";
import { launchWebKit } from "./webkit.js";

export const STYLES = readFileSync("packages/react/dist/styles.css", "utf8");
export const LITE_STYLES = readFileSync("packages/react/dist/lite.css", "utf8");
export const LONG_URL =
  "https://www.thisisaverylongdomainname.example.com/and/this/is/also/a/very/long/path/to/some/resource";

const TYPES = { css: "text/css", js: "text/javascript" };

function launchChromium(flags = []) {
  // Painting only a part of a tile again can shade an edge differently, and tests compare pixels.
  const args = ["--disable-partial-raster", ...flags];
  return chromium.launch({ executablePath: findBrowser("chromium"), args });
}

/** Playwright cannot drive a stock Firefox, so its pages are Puppeteer's. */
function launchFirefox(extraPrefsFirefox) {
  const executablePath = findBrowser("firefox");
  return puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox });
}

/** CI has every engine, so there a missing one is a fault. */
function isAtHand(engine) {
  const isFound = Boolean(findBrowser(engine.toLowerCase()));
  if (!isFound && process.env.CI) throw new Error(`${engine} is not installed`);
  return isFound;
}

/** Runs in the page. A font loads only once layout asks for it. */
async function painted() {
  void document.body.offsetHeight;
  await document.fonts.ready;
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

/** Gives a test file a Chromium, and a loopback server for pages made from the built package. */
export function setUpBrowser() {
  const files = new Map();
  const browsers = new Map();
  const tabs = createTabs();
  let server, policy;

  /** Each browser starts when it is first needed, once for each of its settings. */
  async function started(launch, settings) {
    const key = launch.name + JSON.stringify(settings);
    if (!browsers.has(key)) browsers.set(key, await launch(settings));
    return browsers.get(key);
  }

  beforeAll(async () => {
    server = createServer(({ url }, response) => {
      response.setHeader(
        "Content-Type",
        `${TYPES[url.split(".").at(-1)] ?? "text/html"}; charset=utf-8`,
      );
      response.setHeader("Cache-Control", "no-store");
      if (policy) response.setHeader("Content-Security-Policy", policy);
      response.end(files.get(url) ?? "");
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  afterEach(tabs.giveBack);
  afterAll(async () => {
    await Promise.all(Array.from(browsers.values(), (browser) => browser.close()));
    server.close();
  });

  async function chromiumTab({ flags, ...options } = {}) {
    const browser = await started(launchChromium, flags);
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const page = await context.newPage();
    page.on("pageerror", (error) => page.problems.push(error.message));
    page.on(
      "console",
      (message) => /error|warning/.test(message.type()) && page.problems.push(message.text()),
    );
    page.on("request", (request) => page.requested.push(request.url()));
    return { page, close: () => context.close() };
  }

  async function firefoxTab(preferences) {
    const page = await (await started(launchFirefox, preferences)).newPage();
    await page.setViewport({ width: 1280, height: 720 });
    return { page, close: () => page.close() };
  }

  /** Opens an address. The page's `problems` collects its errors and warnings. */
  async function visit(address, options, kind) {
    const page = await tabs.take(() => chromiumTab(options), kind);
    await Object.assign(page, { problems: [], requested: [] }).goto(address);
    return page;
  }

  /** Server-renders an element, and gives its page's address. */
  function serve(element, options = {}) {
    const { css = STYLES, script = "", dir = "ltr", doctype = "<!doctype html>", csp } = options;
    policy = csp;
    files.set("/page.css", css).set("/page.js", script);
    files.set(
      "/",
      `${doctype}<html lang="en" dir="${dir}"><title>Test</title><link rel="stylesheet" href="/page.css"><main>${renderToString(element)}</main><script type="module" src="/page.js"></script>`,
    );
    return `http://127.0.0.1:${server.address().port}/`;
  }

  async function open(element, { css, script, dir, doctype, csp, ...options } = {}) {
    const address = serve(element, { css, script, dir, doctype, csp });
    const isOrdinary = Object.keys(options).length === 0;
    const page = await visit(address, options, isOrdinary && "Chromium");
    if (options.javaScriptEnabled !== false) await page.evaluate(painted);
    return page;
  }

  async function openInFirefox(element, options = {}) {
    const { preferences } = options;
    const page = await tabs.take(() => firefoxTab(preferences), !preferences && "Firefox");
    await page.bringToFront();
    await page.goto(serve(element, options));
    await page.evaluate(painted);
    return page;
  }

  async function openInWebKit(element, options) {
    const page = await started(launchWebKit);
    await page.goto(serve(element, options));
    await page.evaluate(painted);
    return page;
  }

  /** Each engine that this machine has, with its way to open a page. */
  const engines = [
    ["Chromium", open],
    ["Firefox", openInFirefox],
    ["WebKit", openInWebKit],
  ].filter(([name]) => isAtHand(name));

  return { engines, open, visit };
}

export function styleOf(page, selector, ...properties) {
  return page.$eval(
    selector,
    (element, names) => names.map((name) => getComputedStyle(element)[name]),
    properties,
  );
}

export async function accessibleName(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  return nodes.find((node) => node.role.value === "link").name.value;
}

export async function axeViolations(page) {
  await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a"] }),
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
