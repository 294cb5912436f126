import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../bundle.js";
import { whichAreSqueezed } from "./drawn.js";
import { axeViolations, LONG_URL, setUpBrowser } from "./harness.js";

const { open, visit } = setUpBrowser();
let server, address;

beforeAll(async () => {
  const config = { root: "apps/playground", logLevel: "silent" };
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  [address] = server.resolvedUrls.local;
});
afterAll(() => server.close());

const region = (page, name) => page.getByRole("region", { name, exact: true });
/** One method's cut of each URL. */
const cuts = (page, method) => page.locator(`article dt:text-is("${method}") + dd`);

test("shortens a pasted URL to the slider's length, and copies its JSX", async () => {
  const page = await visit(address);
  await page.getByLabel("URLs").fill(LONG_URL);
  await page.getByLabel("Max length").fill("30");
  expect(await cuts(page, "balanced").getByRole("link").textContent()).toBe(
    "www.t....com/and/thi...esource",
  );
  expect(await cuts(page, "end cut").textContent()).toBe("www.thisisaverylongdomainna...");

  await page.getByLabel("Method").selectOption("smart");
  await region(page, "Code").getByRole("button", { name: "Copy JSX" }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `<UrlBadge\n      url="${LONG_URL}"\n      maxLength={30}\n      strategy="smart"\n    />`,
  );
  await expect.poll(() => page.getByText("Copied").count()).toBe(0);
});

test.each([
  ["Shared links", []],
  ["Awkward input", []],
  ["Redirects", [/^exact/, /^wrap/]],
])("each snippet runs as pasted: %s", async (sample, switches) => {
  const page = await visit(address);
  await page.getByRole("button", { name: sample }).click();
  for (const name of switches) await page.getByRole("checkbox", { name }).check();
  const drawnBy = async (name) => {
    const code = await region(page, name).locator("pre").innerText();
    const script = bundle(
      `${code.replace(/^import ".*\.css";$/m, "")}
      import { createRoot } from "react-dom/client";
      createRoot(document.querySelector("main")).render(<Example />);`,
      { alias: { "@url-badge/react": "./packages/react/dist/index.js" } },
    );
    const app = await open(null, { script });
    await app.waitForSelector(".url-badge", { timeout: 10_000 });
    return app.locator(".url-badge").allTextContents();
  };
  const textsIn = (place) => place.locator(".url-badge").allTextContents();

  for (const method of ["balanced", "proportional", "smart", "list"]) {
    await page.getByLabel("Method").selectOption(method);
    const texts = await textsIn(cuts(page, method));
    expect(await drawnBy("Code")).toEqual(method === "list" ? texts : texts.slice(0, 1));
  }
  if (switches.length > 0) expect(await drawnBy("Code")).toContain("http://example.com/docs");
  expect(await drawnBy("Fit")).toEqual((await textsIn(region(page, "Fit"))).slice(0, 1));
});

test("on a phone, the narrowest box still holds a site", async () => {
  const page = await visit(address, { viewport: { width: 320, height: 640 } });
  await page.getByLabel("Width").fill("0");
  const { width } = await region(page, "Fit").getByRole("link").first().boundingBox();
  expect(width).toBeGreaterThan(110);
  expect(width).toBeLessThan(150);
});

test("a laptop's first screen has the input, the slider and the three strategies", async () => {
  const page = await visit(address, { viewport: { width: 1280, height: 900 } });
  const strategies = ["balanced", "proportional", "smart"].map((name) => cuts(page, name).first());
  for (const part of [page.getByLabel("URLs"), page.getByLabel("Max length"), ...strategies]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual(900);
  }
});

test("on a phone, the comparison shows each text whole", async () => {
  const page = await visit(address, { viewport: { width: 375, height: 700 } });
  const areHidden = await page.$$eval(".comparison .url-badge", whichAreSqueezed);
  expect(areHidden).toEqual(Array(28).fill(false));
});

test("in a low window, the sidebar's last switch can be reached while the page stands still", async () => {
  const page = await visit(address, { viewport: { width: 1280, height: 590 } });
  const bottom = await page.$eval(".sidebar", (sidebar) => {
    scrollTo(0, 300);
    sidebar.scrollTo(0, sidebar.scrollHeight);
    return sidebar.querySelector("[type=checkbox]").getBoundingClientRect().bottom;
  });
  expect(bottom).toBeLessThan(590);
});

test("a small laptop's first screen has the exact switch, and a hint where it would help", async () => {
  const page = await visit(address, { viewport: { width: 1366, height: 625 } });
  const hint = page.getByRole("button", { name: "turn on exact" });
  const exact = page.getByRole("checkbox", { name: /^exact/ });
  expect(await hint.count()).toBe(0);
  await page.getByRole("button", { name: "Redirects" }).click();
  const sidebar = await page.locator(".sidebar").boundingBox();
  for (const control of [hint, exact]) {
    const { y, height } = await control.boundingBox();
    expect(y + height).toBeLessThan(Math.min(625, sidebar.y + sidebar.height));
  }

  await hint.click();
  expect([await exact.isChecked(), await hint.count()]).toEqual([true, 0]);
  expect(new Set(await page.locator(".places td a").allTextContents()).size).toBe(4);
});

test("a list's code wraps, so that a phone keeps its differences", async () => {
  const page = await visit(address);
  await page.getByLabel("Method").selectOption("list");
  expect(await region(page, "Code").locator("pre").innerText()).toContain("{texts[i]} wrap />");
});

test("keeps each URL's cuts together, however many are pasted", async () => {
  const page = await visit(address);
  const urls = Array.from({ length: 25 }, (_, i) => `${LONG_URL}/${i}`);
  await page.getByLabel("URLs").fill(urls.join("\n"));
  const group = page.getByRole("article").filter({ hasText: urls[20] });
  const hrefs = await group.getByRole("link").evaluateAll((links) => links.map(({ href }) => href));
  expect(hrefs).toEqual(Array(4).fill(urls[20]));
  expect((await group.boundingBox()).height).toBeLessThan(300);
});

test("shows one half alone", async () => {
  const page = await visit(address);
  await page.getByLabel("URLs").fill("https://example.com/docs");
  await page.getByLabel("Show").selectOption("path");
  for (const method of ["balanced", "list"])
    expect(await cuts(page, method).getByRole("link").textContent()).toBe("/docs");
  expect(await page.innerText("pre")).toContain('only="path"');
});

test("marks the rows that became ambiguous", async () => {
  const page = await visit(address);
  const counts = ["balanced", "smart", "list"].map((name) =>
    cuts(page, name).getByText("ambiguous").count(),
  );
  expect(await Promise.all(counts)).toEqual([4, 2, 0]);
});

test("the wrap switch reaches the code, and the badge below it", async () => {
  const page = await visit(address);
  const code = region(page, "Code");
  const state = async () => [
    /\swrap\s/.test(await code.locator("pre").innerText()),
    await code
      .locator(".url-badge")
      .first()
      .evaluate((badge) => badge.getClientRects().length > 1),
  ];
  for (const method of ["smart", "list"]) {
    await page.getByLabel("Method").selectOption(method);
    for (const isOn of [true, false]) {
      await page.getByRole("checkbox", { name: /^wrap/ }).setChecked(isOn);
      expect(await state()).toEqual([isOn, isOn]);
    }
  }
});

test("each control reaches every preview that can use it", async () => {
  const page = await visit(address);
  await page
    .getByLabel("URLs")
    .fill(`${LONG_URL}?id=7&utm_source=mail\n${LONG_URL}?id=7&utm_source=ad`);
  const previews = {
    fit: ".container",
    card: ".preview",
    share: ".share",
    tabs: ".popup",
    table: ".places table",
  };
  const read = () => Promise.all(Object.values(previews).map((place) => page.innerHTML(place)));
  const reachedBy = async (change) => {
    const before = await read();
    await change();
    const after = await read();
    return Object.keys(previews)
      .filter((_, i) => before[i] !== after[i])
      .join(" ");
  };
  const check = (name) => () => page.getByRole("checkbox", { name }).check();
  const select = (label, value) => () => page.getByLabel(label).selectOption(value);

  expect(await reachedBy(check(/^wrap/))).toBe("fit card share tabs");
  expect(await reachedBy(() => page.getByLabel("Max length").fill("30"))).toBe(
    "card share tabs table",
  );
  expect(await reachedBy(select("Method", "smart"))).toBe("fit card share");
  expect(await reachedBy(select("Show", "path"))).toBe("fit share tabs table");
  expect(await reachedBy(check(/^exact/))).toBe("tabs table");
  expect(await page.textContent(".preview .url-badge")).not.toContain("www");
});

test.each([
  "www.riversidedental.co.uk",
  "acme-outdoors.sharepoint.com",
  "www.northwind-outdoor-equipment.com",
])("at 340 px, the table tells apart campaign links on %s", async (host) => {
  const page = await visit(address, { viewport: { width: 340, height: 700 } });
  const pairs = ["google", "facebook"].flatMap((source) =>
    ["cpc", "display"].map((medium) => [source, medium]),
  );
  const urls = pairs.map(
    ([source, medium]) =>
      `https://${host}/offers?utm_source=${source}&utm_medium=${medium}&utm_campaign=spring`,
  );
  await page.getByLabel("URLs").fill(urls.join("\n"));
  await page.getByRole("checkbox", { name: /^exact/ }).check();
  const texts = await page.locator(".places td a").allTextContents();
  expect(texts.map((text) => text.match(/google|facebook|cpc|display/g))).toEqual(pairs);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test("the table has every link of the first sample, and says when it leaves some out", async () => {
  const page = await visit(address);
  const table = page.getByRole("figure").filter({ hasText: "CMS table" });
  expect(new Set(await table.getByRole("link").allTextContents()).size).toBe(7);
  expect(await table.innerText()).not.toContain("the first");
  await page.getByLabel("URLs").fill(Array.from({ length: 9 }, (_, i) => `a.test/${i}`).join("\n"));
  expect(await table.getByRole("link").count()).toBe(8);
  expect(await table.innerText()).toContain("the first 8 of 9 links");
});

test("the preview of a list's code is that list", async () => {
  const page = await visit(address);
  await page.getByLabel("Method").selectOption("list");
  expect(await region(page, "Code").getByRole("listitem").allTextContents()).toEqual(
    await cuts(page, "list").getByRole("link").allTextContents(),
  );
});

test("a reload keeps what was pasted, for this tab alone", async () => {
  const page = await visit(address);
  await page.getByLabel("URLs").fill("a.test/one");
  await page.getByRole("button", { name: "One URL" }).click();
  await page.getByLabel("URLs").fill("b.test/two");
  await page.reload();
  expect(await page.getByLabel("URLs").inputValue()).toBe("b.test/two");
  await page.getByRole("button", { name: "Your list 1" }).click();
  expect(await page.getByLabel("URLs").inputValue()).toBe("a.test/one");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("rows that differ only in a secret are marked", async () => {
  const page = await visit(address);
  await page
    .getByLabel("URLs")
    .fill("a.test/in?token=one\na.test/in?token=two\na.test/out?token=a");
  expect(await cuts(page, "list").getByText("ambiguous").count()).toBe(2);
});

test("a sample leaves a way back to each pasted list", async () => {
  const page = await visit(address);
  const lists = ["a.test/one\na.test/two", "b.test"];
  for (const list of lists) {
    await page.getByLabel("URLs").fill(list);
    await page.getByRole("button", { name: "One URL" }).click();
    await page.getByRole("button", { name: "Awkward input" }).click();
  }
  for (const [i, list] of lists.entries()) {
    await page.getByRole("button", { name: `Your list ${i + 1}` }).click();
    expect(await page.getByLabel("URLs").inputValue()).toBe(list);
  }
  expect(await page.getByRole("button", { name: /^Your list/ }).count()).toBe(2);
});

test("dragging the container narrows its badges", async () => {
  const page = await visit(address);
  await page.locator(".handle").hover();
  const badge = region(page, "Fit").getByRole("link").first();
  const { x, y, width } = await badge.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 200, y);
  expect(width).toBeGreaterThan(300);
  expect((await badge.boundingBox()).width).toBeLessThan(200);
});

test.each(["light", "dark"])(
  "works on a %s phone, and asks only its own server",
  async (colorScheme) => {
    const page = await visit(address, {
      viewport: { width: 320, height: 640 },
      hasTouch: true,
      colorScheme,
    });
    for (const sample of ["One URL", "Awkward input", "Shared links"]) {
      await page.getByRole("button", { name: sample }).tap();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    }
    expect(await axeViolations(page)).toEqual([]);
    expect(page.requested.filter((url) => !url.startsWith(address))).toEqual([]);
    expect(page.problems).toEqual([]);
  },
);
