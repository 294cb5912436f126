// The recipes in an empty app, with the built package and only its stylesheet. A unit test holds
// these files to the code that `docs/recipes.md` prints.
import { resolve } from "node:path";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { LISTS } from "../../packages/core/test/lists.js";
import { SOURCE_FILE, TICKET } from "../../packages/react/stories/urls.js";
import { whichAreSqueezed } from "./drawn.js";
import { setUpBrowser, styleOf, STYLES } from "./harness.js";

const { engines, open } = setUpBrowser();
let script;

beforeAll(async () => {
  const dist = resolve("packages/react/dist");
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": '"development"' },
    resolve: {
      alias: [
        { find: /^@url-badge\/react$/, replacement: `${dist}/index.js` },
        { find: /^@url-badge\/react\//, replacement: `${dist}/` },
        { find: "@/components/ui/table", replacement: resolve("packages/react/stories/table.tsx") },
      ],
    },
    build: { write: false, lib: { entry: "test/browser/recipesApp.jsx", formats: ["es"] } },
  });
  script = output[0].code;
});

const textsOf = (page, selector) => page.locator(selector).allTextContents();
const hrefsOf = (page, selector) =>
  page.$$eval(selector, (links) => links.map((link) => link.getAttribute("href")));

describe.each([340, 1280])("at %i px", (width) => {
  const openApp = (options) => open(null, { script, viewport: { width, height: 700 }, ...options });
  async function show(name, props) {
    const page = await openApp();
    await page.evaluate(([name, props]) => window.show(name, props), [name, props]);
    await page.waitForSelector(".url-badge");
    return page;
  }

  test.each([
    "Post",
    "Chat",
    "AppUrl",
    "LinkTable",
    "PageTable",
    "Comment",
    "CopyableUrl",
    "UrlWithTooltip",
  ])("%s scrolls nothing sideways, and warns of nothing", async (name) => {
    const page = await show(name);
    const scrolling = await page.$$eval("html, main div", (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.outerHTML),
    );
    expect([scrolling, page.problems]).toEqual([[], []]);
  });

  test("Markdown makes badges of bare links alone", async () => {
    const page = await show("Post");
    expect(await textsOf(page, ".url-badge")).toEqual([
      "github.com/vercel/.../app-render/action-handler.ts",
      "example.com/docs",
      "bücher.example/wiki/Мост",
      "example.com/zh",
      "docs.example.com/start",
    ]);
    expect(await hrefsOf(page, "a:not(.url-badge)")).toEqual([
      "https://example.com/guide",
      "CONTRIBUTING.md",
      "setup",
      "https://evil.test",
      "https://example.com/faq",
    ]);
  });

  test("each label in a stranger's comment is followed by where it leads", async () => {
    expect(await textsOf(await show("Comment"), "a")).toEqual([
      "Sign in at bank.test evil.test",
      "bank.test /out?to=https://evil.test",
      "the help desk mailto:help@evil.test",
      "example.com/docs",
    ]);
  });

  test.each([
    ["官网是https://example.com。欢迎访问", ["https://example.com"]],
    ["请看 https://example.com/reports，不要转发给客户。", ["https://example.com/reports"]],
    ["詳細（https://example.com/a）をご覧ください", ["https://example.com/a"]],
    ["「https://example.com/a?b=1」です！", ["https://example.com/a?b=1"]],
    ["请看 “https://example.com/a”的内容", ["https://example.com/a"]],
    [
      "官网是https://a.test/x，文档在https://b.test/docs。",
      ["https://a.test/x", "https://b.test/docs"],
    ],
    ["https://example.org/wiki/東京", ["https://example.org/wiki/東京"]],
  ])("a bare link ends at full-width punctuation: %s", async (text, urls) => {
    for (const [name, props] of [
      ["Chat", { messages: [text] }],
      ["Post", { markdown: text }],
    ]) {
      const page = await show(name, props);
      expect((await hrefsOf(page, "a")).map(decodeURI), name).toEqual(urls);
      expect(await page.textContent("p"), name).toBe(text.replaceAll("https://", ""));
    }
  });

  test("Markdown goes on after a bare link's full-width punctuation", async () => {
    const markdown =
      "见 https://a.test/x。**重要**：请看[文档](https://b.test/d)。或者，www.c.test/e。谢谢";
    const page = await show("Post", { markdown });
    expect(await page.textContent("p")).toBe("见 a.test/x。重要：请看文档。或者，c.test/e。谢谢");
    expect(await page.textContent("strong")).toBe("重要");
    expect(await hrefsOf(page, ".url-badge")).toEqual(["https://a.test/x", "http://www.c.test/e"]);
    expect(await hrefsOf(page, "a:not(.url-badge)")).toEqual(["https://b.test/d"]);
  });

  test("Markdown leaves code as it was typed", async () => {
    const code = "https://a.test/x。好";
    const page = await show("Post", {
      markdown: `a.test https://b.test \`${code}\`\n\n    ${code}`,
    });
    expect(await textsOf(page, "code")).toEqual([code, `${code}\n`]);
  });

  test("Markdown leaves a picture's text and a link's title as they were typed", async () => {
    const text = "见https://a.test/x。";
    const page = await show("Post", {
      markdown: `https://b.test ![${text}]() [a](#top "${text}")`,
    });
    expect(await page.getAttribute("img", "alt")).toBe(text);
    expect(await page.getAttribute("a[href='#top']", "title")).toBe(text);
  });

  test("a Markdown link in brackets keeps its full-width punctuation", async () => {
    const url = "https://example.org/wiki/モーニング娘。";
    const page = await show("Post", { markdown: `<${url}> [${url}](${url})` });
    expect((await hrefsOf(page, ".url-badge")).map(decodeURI)).toEqual([url, url]);
  });

  test("a Markdown table cuts no link", async () => {
    const markdown = `|Page|Owner|\n|-|-|\n|https://example.com/docs/a|Ops|\n|${SOURCE_FILE}|Platform|`;
    const page = await show("Post", { markdown });
    expect(await page.$$eval("td a", whichAreSqueezed)).toEqual([false, false]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test("a chat links addresses and no file names, and copies them whole", async () => {
    const page = await show("Chat");
    expect(await hrefsOf(page, ".url-badge")).toEqual([
      TICKET,
      SOURCE_FILE,
      "https://www.example.com/docs",
      "https://meet.google.com/abc-defg-hij",
      "https://github.com/a/b",
    ]);
    expect(await hrefsOf(page, "a:not(.url-badge)")).toEqual(["mailto:team@example.com"]);
    expect((await textsOf(page, ".url-badge"))[0]).toBe(TICKET.replace("https://", ""));
    expect(await page.textContent("main")).toContain("<b>Text stays text.</b>");

    await page.$eval("p + p", (message) => getSelection().selectAllChildren(message));
    await page.keyboard.press("ControlOrMeta+C");
    expect((await page.evaluate(() => navigator.clipboard.readText())).trim()).toBe(
      `The fix is in ${SOURCE_FILE}. I also changed README.md and deploy.sh.`,
    );
  });

  test("the wrapper routes the app's own pages, and opens others in a new tab", async () => {
    const page = await show("AppUrl");
    const other = page.getByRole("link", { name: "example.com/watch?v=1" });
    expect(await other.getAttribute("target")).toBe("_blank");
    await page.getByRole("link", { name: "/docs/start" }).click();
    await expect.poll(() => page.textContent("p")).toBe("The router is at /docs/start");
    await page.getByRole("link", { name: "?page=2" }).click();
    await expect.poll(() => page.textContent("p")).toBe("The router is at /docs/start?page=2");
  });

  test("the wrapper opens no link into its own site in a new tab", async () => {
    const page = await show("AppUrl", { urls: ["#top", "?page=2", "./a", "../a", "a.test"] });
    const targets = await page.$$eval("a", (links) => links.map(({ target }) => target));
    expect(targets).toEqual(["", "", "", "", "_blank"]);
  });

  test("the shadcn/ui table keeps each button in its cell", async () => {
    const page = await show("LinkTable");
    const stickOut = await page.$$eval("button", (buttons) =>
      buttons.map(
        (button) =>
          button.getBoundingClientRect().right > button.closest("td").getBoundingClientRect().right,
      ),
    );
    expect(stickOut).toEqual(Array(4).fill(false));
  });

  test("one site's pages are drawn whole, each its own way, and another site's with its host", async () => {
    const page = await show("PageTable");
    const texts = await textsOf(page, "a");
    expect(new Set(texts.filter((text) => text.startsWith("/"))).size).toBe(4);
    expect(texts.at(-1)).toBe("partner.test/reports");
    expect(await page.$$eval("a", whichAreSqueezed)).toEqual(Array(5).fill(false));
  });

  test("one site's pages may be Japanese, relative, or have www.", async () => {
    const japanese = `/${"東京の観光案内".repeat(5)}`;
    const urls = [
      `https://example.com${japanese}`,
      "/docs",
      "www.example.com/a",
      "example.com.evil.test/b",
    ];
    const page = await show("PageTable", { pages: urls.map((url) => ({ url, views: 1000 })) });
    expect(await textsOf(page, "a")).toEqual([japanese, "/docs", "/a", "example.com.evil.test/b"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test("another site's rows are a list too", async () => {
    const urls = ["a", "b"].map((source) => `shop.example.com/sale?utm_source=${source}`);
    const pages = urls.map((url) => ({ url, views: 1 }));
    expect(await textsOf(await show("PageTable", { pages, exact: true }), "a")).toEqual(urls);
  });

  test.each(["example.com", "www.riversidedental.co.uk", "www.northwind-outdoor-equipment.com"])(
    "campaign links on %s are distinct, and in whole words",
    async (host) => {
      const urls = LISTS.campaigns.urls.map((url) => url.replace("www.acme.com", host));
      const page = await show("PageTable", {
        pages: urls.map((url) => ({ url, views: 1 })),
        exact: true,
      });
      const texts = await textsOf(page, "a");
      expect(new Set(texts).size).toBe(urls.length);
      const wordsOf = (text) => text.match(/[a-z]+/g);
      texts.forEach((text, i) =>
        expect(wordsOf(urls[i])).toEqual(expect.arrayContaining(wordsOf(text))),
      );
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    },
  );

  test("an empty URL gets no copy button", async () => {
    const page = await show("CopyableUrl");
    await page.evaluate(() => window.show("CopyableUrl", { url: " " }));
    expect([await page.getByRole("button").count(), page.problems]).toEqual([0, []]);
  });

  test("the copy button copies, says so for a while, and stays where it is", async () => {
    const page = await show("CopyableUrl");
    const [button, status] = [page.getByRole("button"), page.getByRole("status")];
    const [place, badge] = [await button.boundingBox(), await page.getByRole("link").boundingBox()];
    expect(place.x).toBeGreaterThan(badge.x + badge.width);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await button.click();
    await expect.poll(() => status.textContent()).toBe("Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(TICKET);
    expect(await button.boundingBox()).toEqual(place);
    await page.clock.runFor(1000);
    expect(await status.textContent()).toBe("Copied");
    await expect.poll(() => page.clock.runFor(1000).then(() => status.textContent())).toBe("");
  });

  test("the copy button says when it cannot copy, and forgets that for another URL", async () => {
    const page = await show("CopyableUrl");
    // As on a plain http page. The clock stands still, so that only the new URL clears the message.
    await page.evaluate(() => {
      delete Navigator.prototype.clipboard;
      window.setTimeout = () => 0;
    });
    await page.getByRole("button").click();
    await expect.poll(() => page.textContent("[role=status]")).toBe("Could not copy");
    await page.evaluate(() => window.show("CopyableUrl", { url: "https://a.test/" }));
    await expect.poll(() => page.textContent("[role=status]")).toBe("");
    expect(page.problems).toEqual([]);
  });

  test("the tooltip opens on focus, covers the text below it, and widens no table", async () => {
    const address = "acme-corp.atlassian.net/wiki/spaces/OPS/Мост?view=history&utm_source=mail";
    const page = await show("UrlWithTooltip", { url: address });
    const table = await page.locator("table").boundingBox();
    await page.keyboard.press("Tab");
    expect(await page.getByRole("tooltip").textContent()).toBe(address);
    const link = await page.$eval("a", (a) => ({
      title: a.title,
      description: document.getElementById(a.getAttribute("aria-describedby")).textContent,
    }));
    expect(link).toEqual({ title: "", description: address });
    expect(await page.locator("table").boundingBox()).toEqual(table);

    const { x, width: across } = await page.locator("[data-side]").boundingBox();
    expect([x >= 0, x + across <= width]).toEqual([true, true]);
    expect((await styleOf(page, "[data-side]", "backgroundColor"))[0]).toMatch(/^rgb\(/);
  });

  test.each([
    [{ url: "https://a.test/docs" }, false],
    [{ url: "https://a.test/docs", icon: "@" }, false],
    [{ url: "https://a.test/docs?page=2" }, true],
    [{ url: "https://a.test/docs", label: "Docs" }, true],
    [{ url: "https://a.test/docs/guide", maxLength: 12 }, true],
    [{ url: "https://a.test/docs/guide", style: { maxWidth: 100 } }, true],
  ])("the tooltip of %j opens: %s", async (props, opens) => {
    const page = await show("UrlWithTooltip", props);
    await page.keyboard.press("Tab");
    // React has rendered what focus caused by the time a task runs.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    expect(await page.getAttribute("a:focus", "data-state")).toBe(
      opens ? "instant-open" : "closed",
    );
  });

  test("the tooltip keeps right-to-left segments in order, and a long URL on the screen", async () => {
    const url = `https://a.test/אב/גד/${"long-path/".repeat(900)}`;
    const page = await show("UrlWithTooltip", { url });
    await page.keyboard.press("Tab");
    const tooltip = page.locator("[data-side]");
    const leftOf = async (text) =>
      (await tooltip.getByText(text, { exact: true }).first().boundingBox()).x;
    await expect
      .poll(async () => {
        const box = await tooltip.boundingBox();
        return box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= 701;
      })
      .toBe(true);
    expect(await leftOf("אב")).toBeLessThan(await leftOf("גד"));
    expect(await page.getByRole("tooltip").textContent()).toBe(url.replace("https://", ""));
  });

  test.each(["body", "*"])(
    "a badge in a shadow root has its look, and none of the page's %s",
    async (selector) => {
      const page = await openApp({
        css: `body { width: 200px } ${selector} { letter-spacing: 9px; font-size: 40px }`,
      });
      await page.$eval("main", (main, url) => window.mountBadge(main, url), SOURCE_FILE);
      await page.waitForSelector(".url-badge");
      expect(
        await styleOf(page, "[data-part=host]", "fontWeight", "fontSize", "letterSpacing"),
      ).toEqual(["600", "14px", "normal"]);
      expect(await page.$$eval(".url-badge", whichAreSqueezed)).toEqual([true]);
    },
  );
});

describe.each(engines)("in %s", (_, open) => {
  const onPhone = () => open(null, { script, css: `${STYLES} main { width: 359px }` });

  test("what stands around a badge that fills its line stays beside it", async () => {
    const page = await onPhone();
    const text = `See ${SOURCE_FILE}, or (${SOURCE_FILE}).`;
    for (const [name, props] of [
      ["Chat", { messages: [text] }],
      ["Post", { markdown: text }],
    ]) {
      await page.evaluate(`show("${name}", ${JSON.stringify(props)})`);
      const gaps = await page.$$eval(".url-badge", (badges) => {
        const linesOf = (node) => {
          const range = new Range();
          range.selectNode(node);
          return [...(node.getClientRects?.() ?? range.getClientRects())];
        };
        const gap = (a, b) => Math.abs(linesOf(b)[0].left - linesOf(a).at(-1).right);
        return [
          gap(badges[1].previousSibling, badges[1]),
          ...badges.map((badge) => gap(badge, badge.nextSibling)),
        ];
      });
      expect(gaps.map((gap) => gap < 1.5)).toEqual([true, true, true]);
    }
  });

  test("beside a long cell, the shadcn/ui table scrolls before a link goes blank", async () => {
    const page = await onPhone();
    const links = [
      { url: SOURCE_FILE, owner: "alexandra.richardson@finance.long-company.example" },
    ];
    await page.evaluate(`show("LinkTable", ${JSON.stringify({ links })})`);
    const [[pill, scroller, isInCell]] = await page.$$eval(".url-badge", (badges) =>
      badges.map((badge) => [
        badge.offsetWidth,
        badge.closest("table").parentElement.offsetWidth,
        badge.nextSibling.getBoundingClientRect().right <=
          badge.closest("td").getBoundingClientRect().right,
      ]),
    );
    expect(pill).toBeGreaterThan(130);
    expect([scroller, isInCell]).toEqual([359, true]);
  });
});
