import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl, formatUrlBadges } from "../src/index.js";
import { describeBadge, squeeze } from "../src/internal.js";
import { anyInput, SMART, STRATEGIES } from "./helpers.js";

const limit = fc.oneof(fc.nat(70), fc.constant(Infinity));
const options = fc.record({
  strategy: fc.constantFrom(...STRATEGIES),
  ellipsis: fc.constantFrom("...", "…", "", "[~]"),
  only: fc.constantFrom(undefined, undefined, "host", "path"),
});

test("a badge is described as any URL is, and its squeezed pieces are the URL's own", () => {
  fc.assert(
    fc.property(anyInput, limit, options, (url, max, options) => {
      const shown = describeBadge(url, max, options);
      expect(shown).toMatchObject(describeUrl(url, max, options));

      const { scheme, host, lead, middle, end } = squeeze(shown);
      const runs = [scheme, host, lead, middle, end].flatMap((part) => part.split(/[…\u200e]/));
      const sources = [shown.text, shown.whole.host];
      expect(runs.filter((run) => !sources.some((source) => source.includes(run)))).toEqual([]);
      expect(runs.join("").isWellFormed()).toBe(true);
    }),
  );
});

test("a list's text has the host that smart gives it", () => {
  const url = fc.webUrl({ withQueryParameters: true, withFragments: true });
  fc.assert(
    fc.property(
      url,
      fc.integer({ min: 6, max: 70 }),
      fc.constantFrom("...", "…", "~~"),
      (url, max, ellipsis) => {
        fc.pre(!/\.\.\.|…|~~/.test(describeUrl(url, Infinity, SMART).text));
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
  expect([shown.host, squeeze(shown).host]).toEqual(["git...om", "github.com"]);
});
