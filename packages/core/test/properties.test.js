import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { readAny } from "../src/read/readAny.js";
import { readCanonical } from "../src/read/readCanonical.js";
import { anyInput, expectSound, STRATEGIES } from "./helpers.js";

test.each(STRATEGIES)("%s is sound for any input", (strategy) => {
  const ellipsis = fc.constantFrom("...", "…", "", "[…]", "👉🏽");
  fc.assert(
    fc.property(anyInput, fc.nat(70), ellipsis, (input, max, ellipsis) =>
      expectSound(input, max, { strategy, ellipsis }),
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
  const end = fc.constantFrom("example.com", "example.com:99999/a", "[::1]/@a", "localhost?a");
  fc.assert(
    fc.property(start, noise, noise, end, (start, before, after, end) => {
      const { text, title } = describeUrl(`${start}user:${before}hunter2${after}@${end}`, Infinity);
      expect(text + title).not.toContain("hunter2");
    }),
  );
});

test("the shortcut for canonical URLs agrees with the native parser", () => {
  const printable = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
  const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });
  const host = fc.tuple(
    pieces(..."aaa1-.A_", "xn--", "0x"),
    fc.constantFrom("a.com", ".com", ".1", ".0xa", "a.b:80"),
  );
  const rest = pieces(...printable, ..."/////????####..", "%20", "%2F", "%2e", "%3A", "%40", "%41");
  let taken = 0;
  fc.assert(
    fc.property(host, fc.constantFrom("/", "/", "?", "#", ""), rest, (host, start, rest) => {
      const url = `https://${host.join("")}${start}${rest}`;
      const shortcut = readCanonical(url);
      if (!shortcut) return;
      taken++;
      expect(shortcut).toEqual({ ...readAny(url), isAscii: true });
    }),
    { numRuns: 40 * fc.readConfigureGlobal().numRuns },
  );
  expect(taken).toBeGreaterThan(2000);
});
