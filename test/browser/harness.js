import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright";
import puppeteer from "puppeteer-core";
import { renderToString } from "react-dom/server";
import { afterAll, afterEach, beforeAll } from "vitest";
import { findBrowser } from "../findBrowser.js";
import { launchWebKit } from "./webkit.js";

export const STYLES = readFileSync("packages/react/dist/styles.css", "utf8");
export const LONG_URL =
  "https://www.thisisaverylongdomainname.example.com/and/this/is/also/a/very/long/path/to/some/resource";

const TYPES = { css: "text/css", js: "text/javascript" };

/** Gives a test file a Chromium, and a loopback server for pages made from the built package. */
export function setUpBrowser() {
  const files = new Map();
  let browser, firefox, webKit, server, policy;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findBrowser("chromium") });
    server = createServer(({ url }, response) => {
      response.setHeader(
        "Content-Type",
        `${TYPES[url.split(".").at(-1)] ?? "text/html"}; charset=utf-8`,
      );
      if (policy) response.setHeader("Content-Security-Policy", policy);
      response.end(files.get(url) ?? "");
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    await browser.close();
    await firefox?.close();
    await webKit?.close();
    server.close();
  });

  /** Opens an address. The page's `problems` collects its errors and warnings. */
  async function visit(address, options) {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const page = Object.assign(await context.newPage(), { problems: [], requested: [] });
    page.on("pageerror", (error) => page.problems.push(error.message));
    page.on(
      "console",
      (message) => /error|warning/.test(message.type()) && page.problems.push(message.text()),
    );
    page.on("request", (request) => page.requested.push(request.url()));
    await page.goto(address);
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

  function open(element, { css, script, dir, doctype, csp, ...options } = {}) {
    return visit(serve(element, { css, script, dir, doctype, csp }), options);
  }

  /** Playwright cannot drive a stock Firefox, so this page is Puppeteer's. */
  async function openInFirefox(element, options) {
    firefox ??= await puppeteer.launch({
      browser: "firefox",
      executablePath: findBrowser("firefox"),
    });
    const page = await firefox.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(serve(element, options));
    return page;
  }

  async function openInWebKit(element, options) {
    webKit ??= await launchWebKit();
    await webKit.goto(serve(element, options));
    return webKit;
  }

  /** Each engine that this machine has, with its way to open a page. */
  const engines = [
    ["Chromium", open],
    ["Firefox", openInFirefox],
    ["WebKit", openInWebKit],
  ].filter(([name]) => findBrowser(name.toLowerCase()));

  return { engines, open, openInFirefox, visit };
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
