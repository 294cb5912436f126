import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { anyInput, expectSound, STRATEGIES } from "./helpers.js";

test.each(STRATEGIES)("%s is sound for any input", (strategy) => {
  const ellipsis = fc.constantFrom("...", "…", "", "[…]", "👉🏽");
  const only = fc.constantFrom(undefined, undefined, "host", "path");
  fc.assert(
    fc.property(anyInput, fc.nat(70), ellipsis, only, (input, max, ellipsis, only) =>
      expectSound(input, max, { strategy, ellipsis, only }),
    ),
  );
});

test("no password reaches the text or the title", () => {
  const start = fc.constantFrom(
    "https://",
    "HTTP:",
    "https:\\\\",
    "//",
    "ftp://",
    "redis://",
    "blob:https://",
    "",
  );
  const noise = fc.string({ unit: fc.constantFrom(..."a1:@%!$é\t") });
  const end = fc.constantFrom(
    "example.com",
    "example.com:99999/a",
    "[::1]/@a",
    "localhost?a",
    "db/app",
    "db",
  );
  fc.assert(
    fc.property(start, noise, noise, end, (start, before, after, end) => {
      const { text, title } = describeUrl(`${start}user:${before}hunter2${after}@${end}`, Infinity);
      expect(text + title).not.toContain("hunter2");
    }),
  );
});
