import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { findBrowser } from "../findBrowser.js";
import { drawnAt, MONOSPACE } from "./drawn.js";
import { setUpBrowser, STYLES } from "./harness.js";

const { open, openInFirefox } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;
const FILE =
  "https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/action-handler.ts";
const SMART_FIT = { strategy: "smart", fit: true };

/** Props, and what is drawn at 60, 40, 24 and 12 characters. */
const CASES = [
  [
    { url: FILE },
    "github.com/vercel/next.js/blob/...der/action-handler.ts",
    "github.com/vercel/…der/action-handler.ts",
    "github.com/…n-handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, fit: true, icon, endIcon: icon },
    "github.com/vercel/next.js/blob/canary/pac…/action-handler.ts",
    "github.com/vercel/nex…/action-handler.ts",
    "github.com/…n-handler.ts",
    "github.com/…",
  ],
  [
    { url: FILE, icon: "WIDE", endIcon: "ICON" },
    "github.com/vercel/next.js/blob/...der/action-handler.ts",
    "github.com/vercel/…der/action-handler.ts",
    "github.com/…n-handler.ts",
    "github.com/…",
  ],
  [
    { url: "bank.example.secure-login.session-check.evil.test" },
    "bank.example.secure-login.session-check.evil.test",
    "…le.secure-login.session-check.evil.test",
    "…session-check.evil.test",
    "…k.evil.test",
  ],
  [
    { url: "www.a-very-long-name.example.com/a/long/path/to/some/resource", maxLength: 50 },
    "www.a-ver...ample.com/a/long/path/to/some/resource",
    "…ng-name.example.com/a/long/pa…/resource",
    "…ng-name.example.com/…ce",
    "…ample.com/…",
  ],
  [
    { url: "blog.test/@sam/why-hiring-is-so-hard-c462c3230017#.8vw9jyjry0000", ...SMART_FIT },
    "blog.test/…why-hiring-is-so-hard-c462c3230017#.8vw9jyjry000…",
    "blog.test/…why-hiring-is-so-hard-c462c3…",
    "blog.test/…why-hiring-i…",
    "blog.test/……",
  ],
  [
    { url: "vscode://some.long.extension.example.com/a" },
    "vscode://some.long.extension.example.com/a",
    "vscode://…e.long.extension.example.com/a",
    "vscode://….example.com/a",
    "vscode://…/a",
  ],
];

describe.each([
  ["Chromium", open],
  ...(findBrowser("firefox") ? [["Firefox", openInFirefox]] : []),
])("%s", (_, open) => {
  test("gives up the middle, then the end, and the site last, and grows back", async () => {
    const page = await open(
      CASES.map(([props], i) => (
        <section key={i}>
          <UrlBadge {...props} />
        </section>
      )),
      { css: STYLES + MONOSPACE },
    );
    const columns = [];
    for (const width of [12, 24, 40, 60]) columns.unshift(await page.evaluate(drawnAt, width));
    expect(CASES.map((_, row) => columns.map((column) => column[row]))).toEqual(
      CASES.map((row) => row.slice(1)),
    );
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

test.each([1, 1.1, 1.25, 1.75])("a badge with room is never squeezed, at zoom %s", async (zoom) => {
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
        <table>
          <tbody>
            <tr>
              <td>{badge}</td>
            </tr>
          </tbody>
        </table>
      </div>
    )),
    { css: `${STYLES} main { zoom: ${zoom} }` },
  );
  const lines = await page.$$eval('[data-part="text"]', (all) =>
    all.map((line) => line.firstChild.offsetHeight / line.offsetHeight),
  );
  expect(lines.map(Math.round)).toEqual(Array(180).fill(1));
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
  expect(
    await page.$eval(
      "[data-part=pair] [data-part=host]",
      (host) => host.scrollWidth - host.clientWidth,
    ),
  ).toBe(0);
});

test("a rule for a part reaches a squeezed badge", async () => {
  const page = await open(<UrlBadge url={FILE} fit />, {
    css: `${STYLES} [data-part] { color: red } [data-part="end"] { color: blue }`,
  });
  const colours = await page.$$eval("[data-text]", (parts) =>
    parts.map((part) => getComputedStyle(part, "::after").color),
  );
  expect(colours).toEqual(["rgb(255, 0, 0)", "rgb(255, 0, 0)", "rgb(0, 0, 255)"]);
});

test("a label with room is drawn whole", async () => {
  const badge = <UrlBadge url={FILE} label="Stop using useEffect" />;
  const picture = async (css) =>
    (await open(badge, { css: STYLES + css })).locator("a").screenshot();
  const unclamped = await picture("[data-part] { -webkit-line-clamp: none }");
  expect((await picture("")).equals(unclamped)).toBe(true);
});
