import fc from "fast-check";
import { getDomain } from "tldts";
import { expect, test } from "vitest";
import { describeUrl, formatUrlBadge } from "../src/index.js";
import { SMART } from "./helpers.js";

test.each([
  [
    "github.com/vercel/next.js/blob/canary/packages/next/src/server/action-handler.ts",
    55,
    "github.com/vercel/next.js/blob/.../action-handler.ts",
  ],
  [
    "blog.example.com/2011/javascript/cyclic-object-detection.html",
    55,
    "blog.example.com/2011/.../cyclic-object-detection.html",
  ],
  ["example.com/2017/08/notes-on-release-61.html", 25, "example.com/...release-61"],
  ["example.com/docs/guide/install#set-up-a-proxy", 30, "example.com/...#set-up-a-proxy"],
  ["www.example.com/docs", 20, "www.example.com/docs"],
  ["www.example.com/docs", 19, "example.com/docs"],
  ["www.gov.uk/browse/tax", 18, "www.gov.uk/.../tax"],
  ["www.com/browse/tax", 15, "www.com/.../tax"],
  ["mailto:somebody.with.a.long.name@example.com", 22, "mailto:som...ample.com"],
  ["/docs/guide/advanced/networking/proxies", 19, "/docs/.../proxies"],
  [
    `example.com/watch?v=LnORjqZUMIQ&list=${"x".repeat(34)}`,
    55,
    `example.com/watch?v=LnORjqZUMIQ...${"x".repeat(21)}`,
  ],
  ["example.com/docs", 14, "example.com..."],
  ["example.com/docs", 12, "example.com"],
  ["averyveryverylongname.co.uk", 20, "...erylongname.co.uk"],
  ["example.com/a/?UTM_source=x&gclid=1&msclkid", 55, "example.com/a"],
  [
    "example.com/a?my_gclid=1&gclid_b=2&utm_a=3#b?utm_a=4",
    55,
    "example.com/a?my_gclid=1&gclid_b=2#b?utm_a=4",
  ],
])("%s at %i", (url, maxLength, text) => {
  expect(formatUrlBadge(url, maxLength, SMART)).toBe(text);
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
