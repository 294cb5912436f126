import fc from "fast-check";
import { getDomain } from "tldts";
import { expect, test } from "vitest";
import { describeUrl, formatUrlBadge } from "../src/index.js";
import { SMART } from "./helpers.js";

test.each([
  [
    "github.com/vercel/next.js/blob/canary/packages/next/src/server/action-handler.ts",
    55,
    "github.com/vercel/next.js/.../server/action-handler.ts",
  ],
  [
    "blog.example.com/2011/javascript/cyclic-object-detection.html",
    55,
    "blog.example.com/2011/.../cyclic-object-detection.html",
  ],
  ["example.com/2017/08/notes-on-release-61.html", 28, "example.com/...release-61..."],
  ["example.com/docs/guide/install#set-up-a-proxy", 30, "example.com/...install...proxy"],
  ["www.example.com/docs", 20, "www.example.com/docs"],
  ["www.example.com/docs", 19, "example.com/docs"],
  ["www.gov.uk/browse/tax", 18, "www.gov.uk/.../tax"],
  ["www.com/browse/tax", 15, "www.com/.../tax"],
  ["mailto:somebody.with.a.long.name@example.com", 22, "mailto:...@example.com"],
  ["/docs/guide/advanced/networking/proxies", 19, "/docs/.../proxies"],
  [
    `example.com/watch?v=LnORjqZUMIQ&list=${"x".repeat(34)}`,
    55,
    "example.com/watch?v=LnORjqZUMIQ...",
  ],
  // The name: a slug less its date and id, a file, a query's value, an anchor.
  [
    "blog.test/@sam/why-hiring-is-so-hard-c462c3230017#.8vw9jyjry",
    40,
    "blog.test/@sam/why-hiring-is-so-hard...",
  ],
  [
    "news.test/world/2015-12-21-games-turn-a-corner/409210/amp",
    36,
    "news.test/...games-turn-a-corner/...",
  ],
  [
    "files.test/finance/invoices/march.pdf?Expires=900&Version=5d1c9e7a40b2",
    28,
    "files.test/.../march.pdf...",
  ],
  [
    "shop.test/search?lang=en&q=red%20wool%20socks&page=2&sort=1",
    32,
    "shop.test/...q=red wool socks...",
  ],
  ["docs.test/api/v2/reference/Element/remove", 28, "docs.test/.../Element/remove"],
  ["a.test/wiki/料理/ライス・アンド・ビーンズ", 20, "a.test/...ス・アンド・ビーンズ"],
  ["a.test/blog/quantum-computers-finally-explained-by-a-cat", 30, "a.test/...explained-by-a-cat"],
  [
    "a.test/blog/why-quantum-computers-are-so-hard-to-build.html",
    40,
    "a.test/blog/why-quantum-computers-are...",
  ],
  // A word is broken only where none fits.
  ["a.test/docs/fast-documentation", 18, "a.test/.../fast..."],
  ["a.test/docs/documentation", 18, "a.test/...entation"],
  // What people quote from an app, though an article's slug beats the id after it.
  ["a.test/board/view?mode=some-long-setting&selected=OPS-77", 20, "a.test/...OPS-77"],
  ["a.test/org/a-wordy-project/merge_requests/12/diffs", 31, "a.test/...merge_requests/12..."],
  ["a.test/2015/why-hiring-is-hard/409210", 31, "a.test/...why-hiring-is-hard..."],
  ["a.test/org/tool/releases/v2.14.1-rc.2", 22, "a.test/...v2.14.1-rc.2"],
  ["a.test/org/tool/releases/v2.14.1-rc.2", 21, "a.test/org/tool/..."],
  // What names no page.
  ["a.test/a#part:~:text=some%20words", 55, "a.test/a#part"],
  ["a.test/a;jsessionid=0B9E44D1/b?c=1", 55, "a.test/a/b?c=1"],
  ["a.test/%20a%20b%20%20c%20", 55, "a.test/ a b%20%20c%20"],
  // An app's scheme.
  ["vscode://some.long.name.example.com/a", 24, "vscode://...example.com"],
  ["vscode://some.long.name.example.com/a", 9, "vscode://"],
  ["example.com/docs", 14, "example.com..."],
  ["example.com/docs", 12, "example.com"],
  ["averyveryverylongname.co.uk", 20, "...erylongname.co.uk"],
  ["example.com/a?utm_source=rss&amp;id=7&amp;utm_medium=feed", 55, "example.com/a?id=7"],
  ["example.com/a/?UTM_source=x&gclid=1&msclkid", 55, "example.com/a"],
  [
    "example.com/a?my_gclid=1&gclid_b=2&utm_a=3#b?utm_a=4",
    55,
    "example.com/a?my_gclid=1&gclid_b=2#b?utm_a=4",
  ],
])("%s at %i", (url, maxLength, text) => {
  expect(formatUrlBadge(url, maxLength, SMART)).toBe(text);
});

// Spelt out, so that taking one from the source fails here.
const KNOWN_TRACKERS =
  `utm_source fbclid gclid dclid twclid ttclid yclid msclkid gbraid wbraid srsltid
  igshid mc_cid mc_eid mkt_tok _hsenc _hsmi _ga _gl gclsrc gad_source gad_campaignid igsh mibextid
  rdid xmt is_from_webapp sender_device ref_ social_share spm`.split(/\s+/);

test.each(KNOWN_TRACKERS)("the tracker %s is left out", (name) => {
  expect(formatUrlBadge(`a.test/?${name}=1&id=7`, 55, SMART)).toBe("a.test/?id=7");
});

test.each([
  "si=Qw8rT2yU6iO0pAsD",
  "si=9f3a1c9e2b7d4e6f",
  "si=_J8tYEL3W0YFiHNh",
  "_t=ZM-8kQ2mZp7LxV",
  "si=QwrTyUiOpAsDfGhJ",
])("a vague name with a generated value is left out: %s", (parameter) => {
  expect(formatUrlBadge(`a.test/?${parameter}&id=7`, 55, SMART)).toBe("a.test/?id=7");
});

test.each([
  "si=20",
  "si=electronics",
  "si=ELECTRONICS",
  "si=HomeAndGarden",
  "si=windows-11-setup",
  "_t=1712345678901",
  "t=95",
  "t=Kq7mZ2xVb9RtLw4NcYh3Pg",
  "share_id=7f3a9c1e",
  "list=PLx0sYbCqOb8TBPRdm",
  "ref_id=7",
])("%s is no tracker", (parameter) => {
  expect(formatUrlBadge(`a.test/?${parameter}`, 55, SMART)).toBe(`a.test/?${parameter}`);
});

const label = fc.stringMatching(/^[a-z][a-z0-9]{0,18}$/);
const host = fc
  .tuple(
    fc.constantFrom([], ["www"]),
    fc.array(label, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("com", "co.uk", "github.io", "s3.amazonaws.com"),
  )
  .map((parts) => parts.flat().join("."));
const path = fc.stringMatching(/^(\/[a-z]{1,9}(\.[a-z]{1,4}){0,2}){0,6}$/);

test("the registrable domain is whole whenever it fits", () => {
  fc.assert(
    fc.property(host, path, fc.nat(70), (host, path, max) => {
      const domain = getDomain(host, { allowPrivateDomains: true });
      const needsMark = host.replace(/^www\./, "") !== domain;
      fc.pre(domain !== null && domain.length + (needsMark ? 3 : 0) <= max);
      expect(describeUrl(host + path, max, SMART).host.slice(-domain.length)).toBe(domain);
    }),
  );
});

test("an ellipsis never touches a dot", () => {
  fc.assert(
    fc.property(host, fc.constantFrom("", "."), path, fc.nat(70), (host, dot, path, max) => {
      expect(formatUrlBadge(host + dot + path, max, SMART)).not.toContain("....");
    }),
  );
});

const piece = fc.constantFrom(
  ..."/?#&=-_. ",
  "%2F",
  "%40",
  "%20",
  "word",
  "Name",
  "a",
  "2015",
  "x9Qz7Lk2",
  "東京",
  ".html",
);
const rest = fc
  .string({ unit: piece, maxLength: 40, size: "max" })
  .filter((text) => !text.includes(".."));

test("the rest is the URL's own, with at most two marked cuts, none in an escape or by a dot", () => {
  fc.assert(
    fc.property(rest, fc.integer({ min: 11, max: 60 }), (rest, max) => {
      const url = `https://a.test/${rest}`;
      const whole = describeUrl(url, Infinity, SMART).rest;
      const pieces = describeUrl(url, max, { ...SMART, ellipsis: "…" }).rest.split("…");
      expect(pieces.length).toBeLessThanOrEqual(3);
      const literal = (text) => text.replace(/[.?]/g, "\\$&");
      expect(whole).toMatch(new RegExp(`^${pieces.map(literal).join("(?<!%.?).+(?<!%.?)")}$`));
      expect(pieces.join("…")).not.toMatch(/\.…|…[.…]/);
    }),
  );
});
