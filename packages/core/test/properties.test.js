import fc from "fast-check";
import { expect, test } from "vitest";
import { anyInput, describeIn, expectSound, WAYS } from "./helpers.js";

test.each(WAYS)("%s is sound for any input", (strategy) => {
  const ellipsis = fc.constantFrom("...", "…", "", "[…]", "👉🏽");
  const only = fc.constantFrom(undefined, undefined, "host", "path");
  fc.assert(
    fc.property(anyInput, fc.nat(70), ellipsis, only, (input, max, ellipsis, only) =>
      expectSound(input, max, { strategy, ellipsis, only }),
    ),
  );
});

test.each(["balanced", "lite"])("%s lets no password reach the text or the title", (strategy) => {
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
      const { text, title } = describeIn(`${start}user:${before}hunter2${after}@${end}`, Infinity, {
        strategy,
      });
      expect(text + title).not.toContain("hunter2");
    }),
  );
});

test.each(["balanced", "lite"])("%s links no script, however it is spelt", (strategy) => {
  const noise = fc.string({ unit: fc.constantFrom(..."\t\n\r"), maxLength: 1 });
  const spelt = fc
    .constantFrom("javascript:", "vbscript:", "data:")
    .chain((scheme) =>
      fc.tuple(...[...scheme].flatMap((letter) => [fc.mixedCase(fc.constant(letter)), noise])),
    );
  const before = fc.constantFrom("", " ", "\0", "\x1f", "\ufeff", "\u200b");
  const after = fc.constantFrom("alert(1)", "//a.test/%0aalert(1)", "8080/alert(1)", "a@b.test");
  fc.assert(
    fc.property(before, spelt, after, (before, spelt, after) => {
      const input = before + spelt.join("") + after;
      expect(describeIn(input, 55, { strategy }).href).toBeUndefined();
    }),
  );
});
