import { describe, expect, test } from "vitest";
import { DEFAULT_MAX_LENGTH, describeUrl, formatUrlBadge } from "../src/index.js";
import cases from "./cases.json";
import { expectSound, STRATEGIES } from "./helpers.js";

describe.each(Object.entries(cases))("%s", (_, rows) => {
  test.each(rows)("$name", ({ url, maxLength, strategy, allowedSchemes, ...expected }) => {
    const description = describeUrl(url, maxLength, { strategy, allowedSchemes });
    expect(formatUrlBadge(url, maxLength, { strategy, allowedSchemes })).toBe(expected.text);
    if ("href" in expected) expect(description.href).toBe(expected.href ?? undefined);
    if ("title" in expected) expect(description.title).toBe(expected.title);
  });

  test.each(STRATEGIES)("%s is sound at every length", (strategy) => {
    for (const { url } of rows)
      for (let max = 0; max <= 100; max++) expectSound(url, max, { strategy });
  });
});

describe("arguments", () => {
  const url = "https://example.com/a/long/path/that/does/not/fit/in/the/default/budget";

  test.each([
    [undefined, DEFAULT_MAX_LENGTH],
    [30.9, 30],
    [0, 0],
    [-1, 0],
    [-Infinity, 0],
    [Infinity, url.length - "https://".length],
  ])("maxLength %s gives %s characters", (maxLength, length) => {
    expect(formatUrlBadge(url, maxLength)).toHaveLength(length);
  });

  test.each([NaN, "30", null, {}, 30n, Symbol("30")])("maxLength %s throws", (maxLength) => {
    expect(() => formatUrlBadge(url, maxLength)).toThrow("maxLength must be a number");
  });

  test.each(["middle", "toString", null])("strategy %s throws", (strategy) => {
    expect(() => formatUrlBadge("", 9, { strategy })).toThrow(
      /strategy .*balanced.*proportional.*smart/,
    );
  });

  test("takes a URL object, null and undefined", () => {
    expect([new URL("https://x.com/a"), null, undefined].map((u) => formatUrlBadge(u))).toEqual([
      "x.com/a",
      "",
      "",
    ]);
  });

  test("the ellipsis counts towards the limit", () => {
    expect(formatUrlBadge(url, 20, { ellipsis: "…" })).toBe("exam…com/a/lon…udget");
  });

  test.each(STRATEGIES)("%s gives a lone host the whole budget", (strategy) => {
    expect(
      formatUrlBadge("https://averyveryverylongdomainname.com/", 20, { strategy }),
    ).toHaveLength(20);
  });
});
