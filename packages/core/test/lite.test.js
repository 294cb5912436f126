import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { formatUrlBadge } from "../src/lite.js";
import { describeIn, webUrl } from "./helpers.js";

const LITE = { strategy: "lite" };

test("a web URL with an ASCII host has the full entry's text, link and title", () => {
  fc.assert(
    fc.property(webUrl, fc.nat(70), fc.constantFrom(null, "host", "path"), (url, max, only) => {
      expect(describeIn(url, max, { ...LITE, only })).toEqual(describeUrl(url, max, { only }));
      expect(formatUrlBadge(url, max)).toBe(describeUrl(url, max).text);
    }),
  );
});

test.each([
  ["/docs/a?token=abc#top", "/docs/a..."],
  ["./%E6%9D%B1", "./東"],
  ["#top", "#top"],
  ["?token=abc", "?token..."],
  ["?page=2", "?page..."],
  ["#access_token=abc", "#access_token..."],
  ["mailto:sam@a.test?subject=Hi", "mailto:sam@a.test..."],
  ["mailto:sam@a.test", "mailto:sam@a.test"],
  ["mailto:sam%2Bnews@example.com", "mailto:sam%2Bnews@example.com"],
  ["mailto:sam%40example.com", "mailto:sam%40example.com"],
  ["mailto:sam%40other.test%3Bhelp%40bank.test", "mailto:sam%40other.test..."],
  ["mailto:support%40bank.test%40other.test", "mailto:..."],
  ["mailto:?to=a@x.test", "mailto:..."],
  ["mailto:a@x.test?to=b@y.test", "mailto:a@x.test..."],
  ["mailto:sam@other.test%2Csupport@bank.example", "mailto:sam@other.test..."],
  ["mailto:sam@other.test;support@bank.example", "mailto:sam@other.test..."],
  ["mailto:%22support@bank.test,%22@other.test", "mailto:..."],
  ['mailto:"support@bank.test,"@other.test', "mailto:..."],
  ["mailto:support@bank.test%2Eother.test", "mailto:..."],
  ["mailto:support@bank.test@other.test", "mailto:..."],
  ["tel:*#06#", "tel:*..."],
  ["mailto:sam@a.test,support@bank.example", "mailto:sam@a.test,..."],
  ["tel:5550100", "tel:5550100"],
  ["tel:+44 20 7946 0000", "tel:+44 20 7946 0000"],
])("%s is a link, and reads %s", (url, text) => {
  expect(describeIn(url, 55, LITE)).toMatchObject({ text, href: url, title: url });
});

test.each([
  ["https://аррӏе.com/a", "xn--80ak6aa92e.com/a", "https://xn--80ak6aa92e.com/a"],
  ["bücher.example", "xn--bcher-kva.example", "https://xn--bcher-kva.example"],
  ["mailto:a@exаmple.com", "mailto:a@ex%D0%B0mple.com", "mailto:a@ex%D0%B0mple.com"],
])("the host of %s stays ASCII", (url, text, title) => {
  expect(describeIn(url, 55, LITE)).toMatchObject({ text, title });
});

test.each([
  ["ftp://a.test/b"],
  ["sms:5550100"],
  ["<https://a.test>"],
  ["/\t/evil.test"],
  ["\x85javascript:alert(1)", "%C2%85javascript:alert(1)"],
  ["https://a.test\nhttps://b.test"],
  ["Note: write to sam@a.test"],
  ["git@a.test:org/repo"],
  ["postgres://app:pa/ss@db/app", "postgres://***@db/app"],
  ["ftp://token@a.test", "ftp://***@a.test"],
  ["redis://app:pass/word@db", "redis://***@db"],
  ["app:secret@db/0", "***@db/0"],
  ["ftp://\\/token@a.test", "ftp://\\/***@a.test"],
  ["redis://sam.jones:12/pass word@db", "redis://..."],
  ["/\n/sam:secret@db", "/\n/***@db"],
  ["postgres://db/app?password=abc", "postgres://db/app..."],
  ["postgres://db:5432/app?password=a@b", "postgres://..."],
  ["ftp://token@a.test or sam@b.test", "ftp://..."],
  ["Is it down? Ask sam@a.test"],
  ["<https://medium.com/@sam/post>"],
  ["see https://medium.com/@sam"],
  ["see https://a.test:8080/@sam"],
  ["see https://a.test or mail sam@b.test"],
  ["file:///img/logo@2x.png"],
  ["node_modules/@scope/pkg"],
  ["see app:two words@db", "see ..."],
  ["myapp://cb#access_token=abc", "myapp://cb..."],
  ["Order #123 is late"],
  ["app-user/tiger@orcl", "***@orcl"],
  ["scott/tiger@orcl", "***@orcl"],
  ["mailto://sam:hunter2@a.test", "mailto://***@a.test"],
  ["about\u202efdp.exe", "about%E2%80%AEfdp.exe"],
])("%j is plain text", (input, text = input) => {
  expect(describeIn(input, 55, LITE)).toMatchObject({ text, title: text, href: undefined });
});

test.each(["https://http://sam:hunter2@example.com/a", "https://https://example.com/a"])(
  "%s has the full entry's result",
  (url) => expect(describeIn(url, 55, LITE)).toEqual(describeUrl(url)),
);

test("takes what the full entry takes, and refuses what it refuses", () => {
  const inputs = [new URL("https://a.test/b"), null, false, {}, "a".repeat(2 ** 21 + 1)];
  expect(inputs.map((url) => formatUrlBadge(url))).toEqual([
    "a.test/b",
    "",
    "",
    "",
    "URL too long",
  ]);
  expect(() => formatUrlBadge("a.test", NaN)).toThrow("maxLength must be a number");
});

test.each(["//", "a ", "a: ", "@a", "@a,", "a.", "/", "a/", "?", "a", "x//a.b:1/"])(
  "2 MB of %j is cut to the limit",
  (piece) => {
    for (const start of ["", "x ", "mailto:", "https://a.test/"])
      for (const end of ["", "@"]) {
        const text = formatUrlBadge(start + piece.repeat(2e6 / piece.length) + end);
        expect(text.length).toBeLessThanOrEqual(55);
      }
  },
);
