import { describe, expect, test } from "vitest";
import { formatUrlBadge } from "../src/index.js";
import { describeBadge, squeeze } from "../src/internal.js";
import { drawingsOf } from "./drawings.js";
import { expectSound, SMART, STRATEGIES } from "./helpers.js";

const SEVERAL = [
  ...[",", "%2C", "%2c", ";", ",%20"].map((by) => `mailto:sam@other.test${by}support@bank.example`),
  "mailto:sam@other.test,support@bank.example?subject=Hi",
  "mailto:?to=sam@other.test,support@bank.example",
  "mailto:?to=sam@other.test&cc=support@bank.example",
];

describe.each(STRATEGIES)("%s", (strategy) => {
  test.each(SEVERAL)("shows the first recipient of %s, and marks the others", (url) => {
    expect(formatUrlBadge(url, 30, { strategy })).toMatch(
      /^mailto:(\?to=)?sam@other\.test,?\.{3}$/,
    );
    for (let max = 0; max < 42; max++) {
      expectSound(url, max, { strategy });
      const text = formatUrlBadge(url, max, { strategy });
      expect(text).not.toMatch(/bank|ample/);
      if (max > 10) expect(text).toMatch(/\.{3}$/);
    }
  });

  test.each(SEVERAL)("draws no later recipient of %s when squeezed", (url) => {
    const { site, cutSite, end, middle } = squeeze(describeBadge(url, 55, { strategy }));
    const drawings = [site + end + middle, cutSite].flatMap(drawingsOf);
    expect(drawings[0]).toMatch(/sam@other\.test,…$/);
    expect(drawings.filter((drawn) => !/^mailto:.*(test|…),…$/.test(drawn))).toEqual([]);
  });

  test.each([
    ["mailto:a@x.test,b@y.test?subject=Late%20order", 30, "mailto:a@x.test,b@y.test..."],
    ["mailto:help@evil.test#@bank.example.com", 30, "mailto:help@evil.test..."],
    ["mailto:a@x.test?subject=Late.&body=Where-is-it", 34, "mailto:a@x.test..."],
  ])("cuts %s at %i as %s", (url, max, text) => {
    expect(formatUrlBadge(url, max, { strategy })).toBe(text);
  });
});

test.each([
  ["alexandra.richardson", 30, "alexandr"],
  ["jonathan.richardson", 30, "jonathan"],
  ["jonathan.richardson", 31, "jonathan"],
  ["order123456-replies", 30, "order"],
  ["replies%2Fsupport-team", 30, "replies"],
  ["replies%2Fsupport-team", 31, "replies"],
  ["alexandra.richardson", 22, ""],
])("smart keeps the site of %s at %i, and then %j", (name, max, start) => {
  expect(formatUrlBadge(`mailto:${name}@example.com`, max, SMART)).toBe(
    `mailto:${start}...@example.com`,
  );
});
