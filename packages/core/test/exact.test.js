import fc from "fast-check";
import { expect, test } from "vitest";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { describeBadge } from "../src/internal.js";
import { anyInput, lengthOf } from "./helpers.js";

const EXACT = { exact: true };
const FORMS = [
  "http://a.test/docs",
  "https://a.test/docs",
  "https://a.test/docs/",
  "https://www.a.test/docs",
  "https://a.test/docs?utm_source=mail",
  "https://a.test/docs#:~:text=rye",
];

test("keeps what a list otherwise leaves out", () => {
  expect(formatUrlBadges(FORMS, 55, EXACT)).toEqual(
    FORMS.map((url) => url.replace("https://", "")),
  );
});

test.each([false, null, undefined])("%s is the default", (exact) => {
  expect(formatUrlBadges(FORMS, 55, { exact })).toEqual(formatUrlBadges(FORMS));
});

test.each(["true", 1, 0, {}])("%j is refused", (exact) => {
  expect(() => formatUrlBadges([], 55, { exact })).toThrow(
    new TypeError("exact must be true or false"),
  );
});

test("is no strategy, and no option of a single URL", () => {
  expect(() => formatUrlBadge(FORMS[0], 55, { strategy: "exact" })).toThrow("strategy must be");
  expect(formatUrlBadge(FORMS[0], 55, EXACT)).toBe("a.test/docs");
});

test("moves its cuts to the parameter that differs", () => {
  const urls = ["newsletter", "twitter"].flatMap((source) =>
    ["spring", "autumn"].map(
      (name) =>
        `https://shop.example/pricing?utm_source=${source}&utm_medium=social&utm_campaign=${name}`,
    ),
  );
  const texts = formatUrlBadges(urls, 55, EXACT);
  expect(new Set(texts).size).toBe(4);
  for (const text of texts)
    expect(text).toMatch(/^shop.example\/.*(newsletter|twitter).*(spring|autumn)$/);
});

test("still leaves out logins, secrets and session ids", () => {
  const urls = ["one", "two"].map(
    (word) => `http://sam:${word}@a.test/in;jsessionid=${word}?token=${word}#:~:text=a&pwd=${word}`,
  );
  expect(formatUrlBadges(urls, 99, EXACT)).toEqual(
    Array(2).fill("http://a.test/in?token=***#:~:text=a&pwd=***"),
  );
});

const address = fc
  .tuple(
    fc.constantFrom("http://", "https://"),
    fc.constantFrom("a.test", "www.a.test", "a.test:8080"),
    fc.constantFrom("", "/docs", "/docs/guides/getting-started/advanced/install-on-linux"),
    fc.constantFrom("", "/"),
    fc.constantFrom("", "?utm_source=mail", "?utm_source=chat", "?id=7&fbclid=a", "?id=7&fbclid=b"),
    fc.constantFrom("", "#top", "#:~:text=rye"),
  )
  .map((parts) => parts.join(""));
const addresses = fc.array(address, { maxLength: 20, size: "max" });

test("with room, different addresses get different texts", () => {
  const room = fc.oneof(fc.integer({ min: 55, max: 99 }), fc.constant(Infinity));
  fc.assert(
    fc.property(addresses, room, (urls, max) => {
      const texts = formatUrlBadges(urls, max, EXACT);
      const hrefs = urls.map((url) => new URL(url).href);
      expect(texts.map((text) => texts.indexOf(text))).toEqual(
        hrefs.map((href) => hrefs.indexOf(href)),
      );
    }),
  );
});

test("any list keeps to the limit, in any order", () => {
  const list = fc.array(fc.oneof(address, anyInput), { maxLength: 20, size: "max" });
  fc.assert(
    fc.property(list, fc.nat(55), (urls, max) => {
      const texts = formatUrlBadges(urls, max, EXACT);
      expect(formatUrlBadges([...urls].reverse(), max, EXACT).reverse()).toEqual(texts);
      expect(texts.filter((text) => lengthOf(text) > max)).toEqual([]);
    }),
  );
});

test("a badge marks an entry's host, and knows whether it was cut", () => {
  fc.assert(
    fc.property(addresses, fc.integer({ min: 30, max: 99 }), (urls, max) => {
      formatUrlBadges(urls, max, EXACT).forEach((text, i) => {
        expect(describeBadge(urls[i], undefined, {}, text)).toMatchObject({
          host: new URL(urls[i]).origin.replace("https://", ""),
          truncated: text.includes("..."),
        });
      });
    }),
  );
});
