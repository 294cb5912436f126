import { describe, expect, test } from "vitest";
import {
  DEFAULT_MAX_LENGTH,
  describeUrl,
  formatUrlBadge,
  formatUrlBadges,
  truncateMiddle,
} from "../src/index.js";
import cases from "./cases.json";
import { expectSound, STRATEGIES, WAYS } from "./helpers.js";

describe.each(Object.entries(cases))("%s", (group, rows) => {
  test.each(rows)("$name", ({ url, maxLength, strategy, allowedSchemes, only, ...expected }) => {
    // Reports, secrets and masks are faults in reading, which no strategy may have.
    for (const each of !strategy && ["reports", "secrets", "masks"].includes(group)
      ? STRATEGIES
      : [strategy]) {
      const options = { strategy: each, allowedSchemes, only };
      const { text, host, href, title } = describeUrl(url, maxLength, options);
      expect(formatUrlBadge(url, maxLength, options)).toBe(text);
      const { shows = "", omits, hides, ...exact } = expected;
      expect({ name: exact.name, text, host, href: href ?? null, title }).toMatchObject(exact);
      expect(text).toContain(shows);
      if (omits) expect(text).not.toContain(omits);
      if (hides) expect(text + title).not.toContain(hides);
    }
  });

  test.each(WAYS)("%s is sound at every length", (strategy) => {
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

  test.each(["middle", "toString", 0])("strategy %s throws", (strategy) => {
    expect(() => formatUrlBadge("", 9, { strategy })).toThrow(
      /strategy .*balanced.*proportional.*smart/,
    );
  });

  test.each([false, 0, ["…"]])("ellipsis %j throws, even where nothing is cut", (ellipsis) => {
    const error = new TypeError("ellipsis must be a string");
    expect(() => formatUrlBadge("a.test", 55, { ellipsis })).toThrow(error);
    expect(() => formatUrlBadges([], 55, { ellipsis })).toThrow(error);
    expect(() => truncateMiddle("a", 55, ellipsis)).toThrow(error);
  });

  test.each(["", "my_app", "1x"])("the allowed scheme %j is ignored", (name) => {
    for (const input of ["example.com/a", "plain words", "my_app://a", "sam:pw@db"])
      expect(describeUrl(input, 55, { allowedSchemes: [name] })).toEqual(describeUrl(input));
  });

  test("takes a URL object, null and undefined", () => {
    expect([new URL("https://x.com/a"), null, undefined].map((u) => formatUrlBadge(u))).toEqual([
      "x.com/a",
      "",
      "",
    ]);
  });

  test.each([true, false, {}, { toString: 1 }, Object.create(null), () => {}, Symbol("url")])(
    "a value with no text of its own is empty: %#",
    (value) => expect(describeUrl(value)).toMatchObject({ text: "", title: "", href: undefined }),
  );

  test("takes an object that prints as a URL", () => {
    expect(formatUrlBadge({ toString: () => "https://x.com/a" })).toBe("x.com/a");
  });

  test.each([url, "vscode://file/a"])("a null option is not given: %s", (input) => {
    const nulls = {
      strategy: null,
      ellipsis: null,
      allowedSchemes: null,
      only: null,
      stripWww: null,
    };
    expect(describeUrl(input, 12, nulls)).toEqual(describeUrl(input, 12));
    expect(describeUrl(input, 12, null)).toEqual(describeUrl(input, 12));
  });

  test.each(STRATEGIES)("%s gives one half the whole budget", (strategy) => {
    const long = "https://a.very.long.host.example.com/docs/advanced/networking";
    const half = (only, max) => describeUrl(long, max, { strategy, only });
    expect(half("host", 28)).toMatchObject({
      text: "a.very.long.host.example.com",
      rest: "",
      truncated: false,
    });
    expect(half("path", 25)).toMatchObject({
      text: "/docs/advanced/networking",
      host: "",
      truncated: false,
    });
    expect(half("path", 20)).toMatchObject({ href: long, title: long, truncated: true });
    expect(() => half("query")).toThrow('only must be "host" or "path"');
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
