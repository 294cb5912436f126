import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { tableRows } from "../manual.js";
import { drawnTexts, MONOSPACE, setColumns, whichAreSqueezed } from "./drawn.js";
import { setUpBrowser, styleOf, STYLES } from "./harness.js";
import { inkOfSections } from "./pixels.js";
import { inCell } from "./places.jsx";

const { engines, open } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;
const FILE =
  "https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/action-handler.ts";
const SMART_FIT = { strategy: "smart", fit: true };

const COLUMNS = [60, 40, 24, 12];
/** Props, and what is drawn at each number of columns. */
const CASES = [
  [
    { url: FILE },
    "github.com/vercel/next.js/blob/...der/action-handler.ts",
    "github.com/vercel/…/action-handler.ts",
    "github.com/…handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, fit: true, icon, endIcon: icon },
    "github.com/vercel/next.js/blob/canary/…/action-handler.ts",
    "github.com/vercel/…/action-handler.ts",
    "github.com/…handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, icon: "WIDE", endIcon: "ICON" },
    "github.com/vercel/next.js/blob/...der/action-handler.ts",
    "github.com/vercel/…/action-handler.ts",
    "github.com/…handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, strategy: "smart" },
    "github.com/vercel/.../app-render/action-handler.ts",
    "github.com/…app-render/action-handler.ts",
    "github.com/…handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, strategy: "proportional" },
    "git...om/vercel/next.js/blob/c...der/action-handler.ts",
    "github.com/vercel/…/action-handler.ts",
    "github.com/…handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, only: "path" },
    "/vercel/next.js/blob/canar...p-render/action-handler.ts",
    "/vercel/next.js/blob/…/action-handler.ts",
    "/…/action-handler.ts",
    "/…handler.ts",
  ],
  [
    { url: FILE, text: "github.com/vercel/.../server/app-render/..." },
    "github.com/vercel/.../server/app-render/...",
    "github.com/vercel/…/server/app-render…",
    "github.com/…/app-render…",
    "github.com/…",
  ],
  [
    { url: "bank.example.secure-login.session-check.evil.test" },
    "bank.example.secure-login.session-check.evil.test",
    "…secure-login.session-check.evil.test",
    "…session-check.evil.test",
    "…evil.test",
  ],
  [
    { url: "www.a-very-long-name.example.com/a/long/path/to/some/resource", maxLength: 50 },
    "www.a-ver...ample.com/a/long/path/to/some/resource",
    "a-very-long-name.example.com/…/resource",
    "…ong-name.example.com/…",
    "…ample.com/…",
  ],
  [
    { url: "www.example.com/docs/start" },
    "www.example.com/docs/start",
    "www.example.com/docs/start",
    "example.com/docs/start",
    "…ample.com/…",
  ],
  [
    { url: "blog.test/@sam/why-hiring-is-so-hard-c462c3230017#.8vw9jyjry0000", ...SMART_FIT },
    "blog.test/…/why-hiring-is-so-hard-c462c3230017#.8vw9jyjry…",
    "blog.test/…/why-hiring-is-so-hard-c46…",
    "blog.test/…why-hiring…",
    "blog.test/…",
  ],
  [
    { url: "a.test/d/1BxiMVs0XRA5nFMdKvBdBZjgmUUqptlbs74OgVE2upms" },
    "a.test/d/1BxiMVs0XRA5nFMdKvBdBZjgmUUqptlbs74OgVE2upms",
    "a.test/…nFMdKvBdBZjgmUUqptlbs74OgVE2upms",
    "a.test/…ptlbs74OgVE2upms",
    "a.test/…",
  ],
  [
    { url: "a.test/documentation" },
    "a.test/documentation",
    "a.test/documentation",
    "a.test/documentation",
    "a.test/…",
  ],
  [
    { url: "vscode://some.long.extension.example.com/a" },
    "vscode://some.long.extension.example.com/a",
    "vscode://…long.extension.example.com/a",
    "vscode://…example.com/a",
    "vscode://…/a",
  ],
  [
    { url: "mailto:customer.support@example.com?subject=Late%20order" },
    "mailto:customer.support@example.com?subject=Late...",
    "mailto:customer.support@example.com?…",
    "mailto:…example.com?…",
    "mailto:…?…",
  ],
  [
    { url: "this is no address at all, but a short sentence" },
    "this is no address at all, but a short sentence",
    "this is no address at all, but…sentence",
    "this is no…sentence",
    "…sentence",
  ],
];

const sections = (list, style) =>
  list.map((props, i) => (
    <section key={i} style={style}>
      <UrlBadge {...props} />
    </section>
  ));

test("drops whole words with no gaps, the site last, and grows back", async () => {
  const page = await open(sections(CASES.map(([props]) => props)), { css: STYLES + MONOSPACE });
  const drawn = [];
  for (const columns of COLUMNS.toReversed()) {
    await page.evaluate(setColumns, columns);
    drawn.unshift(await drawnTexts(page));
  }
  expect(CASES.map((_, row) => drawn.map((texts) => texts[row]))).toEqual(
    CASES.map((row) => row.slice(1)),
  );
});

test.each(tableRows("Address"))("the manual is right about $Address at $Room", async (row) => {
  const page = await open(
    sections([{ url: row.Address }, { url: row.Address, strategy: "smart" }]),
    { css: STYLES + MONOSPACE },
  );
  await page.evaluate(setColumns, Number(row.Room));
  expect(await drawnTexts(page)).toEqual([row.Drawn, row["Drawn with smart"]]);
});

test("at every width, each ellipsis stands for something, and nothing goes unmarked", async () => {
  const urls = [FILE, "www.example.com/docs/start", "www.example.com", "a.b.example.co.uk/x"];
  const page = await open(sections(urls.map((url) => ({ url, fit: true }))), {
    css: STYLES + MONOSPACE,
  });
  for (let columns = 4; columns < 95; columns++) {
    await page.evaluate(setColumns, columns);
    (await drawnTexts(page)).forEach((drawn, i) => {
      const pattern = drawn.replace(/[.]/g, "\\.").replaceAll("…", ".+");
      expect(urls[i]).toMatch(new RegExp(`^(https://|www\\.)?${pattern}$`));
    });
  }
});

describe.each(engines.filter(([name]) => name !== "WebKit"))("%s", (_, open) => {
  test.each([
    "ja.test/wiki/プレクムルスカギバニツァ炒め麺プレクムルスカ",
    "th.test/wiki/ก๋วยเตี๋ยวเรืออยุธยาน้ำตกเนื้อเปื่อยก๋วยเตี๋ยวเรืออยุธยา",
    "he.test/wiki/אחת_שתיים_שלוש_ארבע_חמש_שש_שבע",
  ])("%s gives way by degrees", async (url) => {
    const page = await open(
      [240, 190, 140].map((width) => <div key={width}>{sections([{ url }], { width })}</div>),
    );
    const [wide, medium, narrow] = (await inkOfSections(page)).map(({ right }) => right);
    expect(wide).toBeGreaterThan(medium);
    expect(medium).toBeGreaterThan(narrow);
  });

  test("dragging across a squeezed badge selects all its text", async () => {
    const page = await open(
      <p style={{ whiteSpace: "nowrap", margin: 40 }}>
        See <UrlBadge url={FILE} fit style={{ maxWidth: 150 }} /> now
      </p>,
    );
    const { left, right, top } = await page.$eval("a", (a) => a.getBoundingClientRect().toJSON());
    await page.mouse.move(left - 20, top + 10);
    await page.mouse.down();
    await page.mouse.move(right + 20, top + 10, { steps: 5 });
    await page.mouse.up();
    expect(await page.evaluate(() => `${getSelection()}`)).toContain(FILE.replace("https://", ""));
  });

  test("a selection is unbroken, and find matches across host and path", async () => {
    const url = "example.org/pricing/for-larger-teams";
    const page = await open(
      [{}, { fit: true }].flatMap((props) =>
        [900, 150].map((width) => (
          <p key={width + !!props.fit} style={{ width }}>
            See <UrlBadge url={url} {...props} /> now
          </p>
        )),
      ),
    );
    const found = await page.evaluate((url) => [1, 2, 3, 4].map(() => window.find(url)), url);
    expect(found).toEqual([true, true, true, true]);
    const selected = await page.$$eval("p", (paragraphs) =>
      paragraphs.map((p) => (getSelection().selectAllChildren(p), `${getSelection()}`)),
    );
    expect(selected).toEqual(Array(4).fill(`See ${url} now`));
  });
});

const ZOOMS = [0.25, 1 / 3, 0.67, 1, 1.1, 1.25, 1.75, 3];
test.each(engines)("%s never squeezes a badge with room, at any zoom", async (_, open) => {
  const badges = Array.from({ length: 60 }, (_, i) => (
    <UrlBadge
      url={FILE}
      maxLength={10 + i}
      icon={i % 2 ? icon : null}
      endIcon={i % 3 ? null : icon}
      size={i % 5 ? "md" : "sm"}
    />
  ));
  const page = await open(
    badges.map((badge, i) => (
      <div key={i}>
        {badge}
        <div style={{ display: "flex" }}>{badge}</div>
        {inCell(badge)}
      </div>
    )),
    { css: `${STYLES} main { width: 4000px }` },
  );
  for (const zoom of ZOOMS) {
    await page.evaluate((zoom) => (document.querySelector("main").style.zoom = zoom), zoom);
    const squeezed = await page.$$eval("a", whichAreSqueezed);
    expect(squeezed, `zoom ${zoom}`).toEqual(Array(180).fill(false));
  }
});

test("a squeezed right-to-left phrase keeps its word order", async () => {
  const page = await open(
    sections([
      { url: "a.test/documentation/אחת-שתיים-שלוש/x" },
      { url: "a.test/documentation/אחת-שתיים-שלוש" },
    ]),
    {
      css: STYLES + MONOSPACE,
    },
  );
  await page.evaluate(setColumns, 24);
  expect(await drawnTexts(page)).toEqual(["a.test/…/שולש-םייתש-תחא/x", "a.test/…/שולש-םייתש-תחא"]);
});

test("icons are never clipped, and a label gives way to its host", async () => {
  const page = await open(
    [{}, { label: "A long label ".repeat(9) }, { label: "bank.example", withHost: true }].map(
      (props, i) => (
        <p key={i} style={{ width: 150 }}>
          <UrlBadge url={FILE} icon={icon} endIcon={icon} {...props} />
        </p>
      ),
    ),
    { javaScriptEnabled: false },
  );
  for (const badge of await page.locator("a").all()) {
    const outer = await badge.boundingBox();
    const end = await badge.locator("svg").last().boundingBox();
    expect([outer.width, end.width]).toEqual([150, 14]);
    expect(end.x + end.width).toBeLessThan(outer.x + outer.width - 7);
    expect(end.y + end.height).toBeLessThan(outer.y + outer.height);
  }
});

test("withHost makes the host the prominent one, sets it apart, and keeps it longest", async () => {
  const props = { url: "https://login.evil.test/a", label: "bank.example", withHost: true };
  const page = await open(
    [400, 180, 130].map((width) => <div key={width}>{sections([props], { width })}</div>),
    { css: STYLES + MONOSPACE },
  );
  expect(await drawnTexts(page)).toEqual(["login.evil.test", "login.evil.test", "…evil.test"]);
  expect(await styleOf(page, "[data-part=label]", "fontWeight")).toEqual(["400"]);
  expect(await styleOf(page, "[data-part=host]", "fontWeight")).toEqual(["600"]);
  expect(await styleOf(page, "[data-part=label]", "borderRightWidth")).toEqual(["1px"]);
});

test("a colour on a part reaches a squeezed badge", async () => {
  const colours = { host: "red", middle: "lime", end: "blue" };
  for (const [part, colour] of Object.entries(colours)) {
    const page = await open(sections([{ url: FILE }], { width: 480 }), {
      css: `${STYLES + MONOSPACE} [data-part="${part}"] { color: ${colour} }`,
    });
    const [{ red, green, blue }] = await inkOfSections(page);
    expect([red > 20, green > 20, blue > 20]).toEqual(
      Object.keys(colours).map((name) => name === part),
    );
  }
});

test("a consumer's own content on a part does not replace its text", async () => {
  const page = await open(sections([{ url: FILE, fit: true }]), {
    css: `${STYLES + MONOSPACE} .url-badge [data-part]::before, .url-badge [data-part]::after { margin-left: 9px }
      .url-badge :is([data-part=host], [data-part=middle], [data-part=end])::after { content: "*" }`,
  });
  await page.evaluate(setColumns, 40);
  expect(await drawnTexts(page)).toEqual(["github.com/vercel/…/action-handler.ts"]);
});

test("a page's boxes and generated content on the parts leave a squeezed badge as it is", async () => {
  const host = "a.b.c.d.e.f.g.h.i.j.k.l.example.com";
  const badges = [FILE, "www.example.com/docs/start", host, `${host}/a`];
  const picture = async (css) =>
    (
      await open(
        sections(
          badges.map((url) => ({ url })),
          { width: 260 },
        ),
        { css: STYLES + MONOSPACE + css },
      )
    ).screenshot();
  const parts = ".url-badge :is([data-part=host], [data-part=middle], [data-part=end])";
  const meddled = await picture(`${parts} { padding: 3px; border: 2px solid; background: red }
    ${parts}::before, ${parts}::after { content: "*"; display: block; position: absolute; float: right;
      margin: 9px; padding: 9px; border: 2px solid; background: red; color: blue; font-size: 9px;
      line-height: 3; vertical-align: super; opacity: 0 }`);
  expect(meddled.equals(await picture(""))).toBe(true);
});

test("a label with room is drawn whole", async () => {
  const badge = <UrlBadge url={FILE} label="Stop using useEffect" />;
  const picture = async (css) =>
    (await open(badge, { css: STYLES + css })).locator("a").screenshot();
  const unclamped = await picture("[data-part] { -webkit-line-clamp: none }");
  expect((await picture("")).equals(unclamped)).toBe(true);
});
