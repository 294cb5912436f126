import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeUrl, formatUrlBadges } from "../src/index.js";
import { describeBadge, hostAlone, squeeze } from "../src/internal.js";
import { describeIn, joinedOf, STRATEGIES, WAYS } from "./helpers.js";

const stripWww = true;
const ARTICLE = "https://www.nytimes.com/2026/science/a-long-story-about-rye.html";

describe.each(WAYS)("%s", (strategy) => {
  test.each([
    ["https://www.nytimes.com/", "nytimes.com"],
    ["WWW.example.co.uk:8080/www.a", "example.co.uk:8080/www.a"],
    ["https://www.gov.uk/tax", "www.gov.uk/tax"],
    ["https://www.com/a", "www.com/a"],
    ["https://www2.example.com", "www2.example.com"],
    ["mailto:sam@www.example.com", "mailto:sam@www.example.com"],
    ["ftp://www.example.com/a", "ftp://www.example.com/a"],
  ])("%s shows as %s, with no cut", (url, text) => {
    const { href, title } = describeIn(url, 55, { strategy });
    const shown = describeIn(url, text.length, { strategy, stripWww });
    expect(shown).toMatchObject({ text, href, title, truncated: false });
  });

  test("a text is that of the same URL without its www.", () => {
    const only = fc.constantFrom(undefined, "host", "path");
    const host = fc.constantFrom("nytimes.com", "shop.riversidedental.co.uk:8080");
    fc.assert(
      fc.property(joinedOf(host, fc.webPath()), fc.nat(60), only, (bare, max, only) => {
        const { text, truncated } = describeIn(bare, max, { strategy, only });
        const stripped = describeIn(`www.${bare}`, max, { strategy, only, stripWww });
        expect(stripped).toMatchObject({ text, truncated });
      }),
    );
  });
});

test.each([false, null, undefined])("%s keeps www.", (stripWww) => {
  expect(describeUrl(ARTICLE, 55, { only: "host", stripWww }).text).toBe("www.nytimes.com");
});

test("an exact list keeps all but www.", () => {
  const urls = ["http://www.example.com/a/", "https://www.example.com/a?utm_source=mail"];
  expect(formatUrlBadges(urls, 55, { exact: true, stripWww })).toEqual([
    "http://example.com/a/",
    "example.com/a?utm_source=mail",
  ]);
});

test.each(STRATEGIES)("%s has no www. beside a label, or when squeezed", (strategy) => {
  const shown = describeBadge(ARTICLE, 99, { strategy, stripWww });
  expect(hostAlone(shown)).toMatchObject({ host: "nytimes.com", truncated: false });
  expect(squeeze(shown)).toEqual(
    squeeze(describeBadge(ARTICLE.replace("www.", ""), 99, { strategy })),
  );
});

test.each([
  [{ stripWww }, "example.com"],
  [{ stripWww, exact: true }, "http://example.com"],
  [{}, "www.example.com"],
  [{ exact: true }, "http://www.example.com"],
])("a badge finds the host in a list's text with %j", (options, host) => {
  const url = "http://www.example.com/docs";
  const [text] = formatUrlBadges([url], 55, options);
  expect(describeBadge(url, 55, { stripWww }, text)).toMatchObject({ host, truncated: false });
});
