import fc from "fast-check";
import { expect, test } from "vitest";
import { unbreakable } from "../src/badge/line.js";
import { describeUrl, formatUrlBadges } from "../src/index.js";
import { describeBadge, squeeze } from "../src/internal.js";
import { draw, drawingsOf, linesOf } from "./drawings.js";
import { anyInput, lengthOf, SMART, STRATEGIES } from "./helpers.js";

const limit = fc.oneof(fc.nat(70), fc.constant(Infinity));
const options = fc.record({
  strategy: fc.constantFrom(...STRATEGIES),
  ellipsis: fc.constantFrom("...", "…", "", "[~]"),
  only: fc.constantFrom(undefined, undefined, "host", "path"),
});

const piece = fc.constantFrom(
  ..."/?#&=-_.",
  ...[
    "%2F",
    "%20",
    "word",
    "#set-up",
    "Name",
    "a",
    "2015",
    "x9Qz7Lk2pR4",
    "東京",
    ".html",
    "v1.2",
    "/issues/7",
  ],
);
const address = fc
  .tuple(
    fc.constantFrom(
      "www.a.test/",
      "a.long-name.example.co.uk/",
      "app://x.test/",
      "/",
      "C:\\",
      "mailto:me@a.test?",
      "so ",
    ),
    fc.string({ unit: piece, maxLength: 24, size: "max" }),
  )
  .map((parts) => parts.join(""));

test("wherever it wraps, a squeezed badge is its URL with an ellipsis for each gap", () => {
  fc.assert(
    fc.property(address, limit, options, (url, max, options) => {
      const whole = describeUrl(url, Infinity, options).text;
      for (const line of linesOf(squeeze(describeBadge(url, max, options)))) {
        const drawings = drawingsOf(line);
        for (const drawn of drawings) {
          const pattern = drawn.split("…").map((run) => run.replace(/\W/g, "\\$&"));
          expect(whole).toMatch(new RegExp(`^(www\\.)?${pattern.join("(?<!%.?).+(?<!%.?)")}$`));
          expect(drawn).not.toContain("……");
          // The first drawing is the least there can be.
          if (drawn !== drawings[0]) expect(lengthOf(drawn)).toBeLessThanOrEqual(max);
        }
      }
    }),
  );
});

test.each([
  "README.md",
  "docs/CheckoutForm.tsx:120:17",
  "a/scan (2).pdf",
  "a/notes.tar.gz",
  "a/notes.csv.gz",
  "a/Overview.html.en",
])("a squeezed %s never shows its extension alone", (file) => {
  for (const strategy of STRATEGIES) {
    const { end, middle } = squeeze(describeBadge(`https://a.test/${file}`, 55, { strategy }));
    const scraps = drawingsOf(end + middle).filter((drawn) =>
      /…\)?\.?(md|tsx|120|17|pdf|tar|csv|gz|html|en)\b/.test(drawn),
    );
    expect(scraps).toEqual([]);
  }
});

test.each([
  ["/docs/signed-agreement.pdf", "balanced", ["/…ent.pdf", "/…eement.pdf", "/…agreement.pdf"]],
  ["/rooms/53812345", "balanced", ["/…812345", "/…53812345"]],
  ["/shop/gift-standards", "balanced", ["/…ndards", "/…standards"]],
  ["/d/1Hq7Zk2LmVx9RtYbN4cWsEaP0uG", "balanced", ["/…EaP0uG"]],
  ["/understanding-closures-today", "smart", ["/underst…", "/understand…", "/understanding…"]],
  ["/shop/issues/251", "balanced", ["/…251"]],
  ["/releases/v12.14.101", "balanced", ["/…v12.14.101"]],
  ["/wiki/東京都庁", "balanced", ["/…庁", "/…都庁"]],
])("the least that shows of %s is a word, or enough of one to read", (path, strategy, least) => {
  const { end, middle } = squeeze(describeBadge(`https://a.test${path}`, 55, { strategy }));
  expect(drawingsOf(end + middle).slice(1, least.length + 1)).toEqual(least);
});

const gluedInside = (text) => unbreakable(text).replace(/^\u2060/, "");

test.each(["a—b", "a–b…c", "대한민국", "（豆）", "a|b!c"])("%s is glued throughout", (text) => {
  expect(gluedInside(text).split("\u2060")).toEqual([...text]);
});

test.each(["office", "السلام", "क्षत्रिय", "👩‍🚀"])(
  "%s gets no glue inside, which could unjoin it",
  (text) => {
    expect(gluedInside(text)).toBe(text);
  },
);

test("a host named like a mail scheme is squeezed as any other host", () => {
  const lineOf = (host) => {
    const { cutSite, end, middle } = squeeze(
      describeBadge(`http://${host}:8080/api/messages/status`, 55, {}),
    );
    return [drawingsOf(cutSite)[0], drawingsOf(end + middle)];
  };
  expect(lineOf("sms")).toEqual(lineOf("app"));
});

test("a given text cannot end or break the line", () => {
  const text = "a.test/one\u2029two\u2069three\u2028four\u0085five";
  const { end, middle } = squeeze(describeBadge("a.test", 55, {}, text));
  expect(draw(end + middle)).toBe("a.test/one two three…five");
});

test("any input is described as any URL is, and squeezed into well-formed text", () => {
  fc.assert(
    fc.property(anyInput, limit, options, (url, max, options) => {
      const shown = describeBadge(url, max, options);
      const { host, rest, truncated } = describeUrl(url, max, options);
      expect(shown).toMatchObject({ host, rest, truncated });
      expect(linesOf(squeeze(shown)).join("").isWellFormed()).toBe(true);
    }),
  );
});

test.each(["a.test/", "mailto:", "so "])("2 MB after %j is squeezed into a short line", (start) => {
  const squeezed = squeeze(describeBadge(start + "a".repeat(2_000_000), Infinity, SMART));
  expect(linesOf(squeezed).join("").length).toBeLessThan(5000);
});

test("a squeezed badge has no secret, and no more than a given text", () => {
  const squeezed = (...args) => linesOf(squeeze(describeBadge(...args))).join("");
  expect(squeezed("www.a.test/in/here?token=hunter2&b=1", Infinity, SMART)).not.toContain("hunter");
  expect(squeezed("a.test/one/two/three", 55, {}, "a.test/one/.../three")).not.toContain("two");
});

test("a list's text has the host that smart gives it", () => {
  const url = fc.webUrl({ withQueryParameters: true, withFragments: true });
  fc.assert(
    fc.property(
      url,
      fc.integer({ min: 6, max: 70 }),
      fc.constantFrom("...", "…", "~~"),
      (url, max, ellipsis) => {
        fc.pre(!/\.\.\.|…|~/.test(describeUrl(url, Infinity, SMART).text));
        const [text] = formatUrlBadges([url, `${url}/a`, `${url}/b`], max, { ellipsis });
        expect(describeBadge(url, undefined, { ellipsis }, text).host).toBe(
          describeUrl(url, max, { ...SMART, ellipsis }).host,
        );
      },
    ),
  );
});

test("a squeezed badge keeps the site that its text cut into", () => {
  const url = `https://github.com/${"deep/".repeat(20)}file.ts`;
  const shown = describeBadge(url, 55, { strategy: "proportional" });
  expect([shown.host, squeeze(shown).site]).toEqual(["git...om", "github.com"]);
});

test("a squeezed link to a section keeps its page, and then its heading, on one line", () => {
  const url = "a.test/docs/reference/changelog#set-up-a-proxy";
  const squeezed = squeeze(describeBadge(url, 55, SMART));
  expect(squeezed.fallback).toBeUndefined();
  expect(drawingsOf(linesOf(squeezed)[0])).toEqual(
    expect.arrayContaining(["a.test/…changelog…", "a.test/…changelog#set-up…"]),
  );
});

test("a list's text keeps its heading longest, and otherwise its page", () => {
  const leastOf = (url) => {
    const { end, middle } = squeeze(describeBadge(url, 55, {}, formatUrlBadges([url], 45)[0]));
    return drawingsOf(end + middle)[1];
  };
  expect(leastOf("a.test/docs/changelog#set-up-a-proxy")).toBe("/…proxy");
  expect(leastOf("a.test/docs/changelog#set-up-a-long-and-winding-proxy")).toBe("/…proxy");
  expect(leastOf("a.test/blog/shops-are-closing#.ibkwilzmu")).toBe("/…shops…");
});
