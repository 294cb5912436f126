import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { readAny } from "../src/read/readAny.js";
import { readCanonical } from "../src/read/readCanonical.js";
import { makeReadable } from "../src/readable/makeReadable.js";
import { assertOften, joinedOf as joined, STRATEGIES } from "./helpers.js";

const PRINTABLE = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
const ESCAPES = "% %7 %20 %25 %2F %41 %5C %E2 %C3%A9 %CC%81 %E2%80%AE %F0%9F%98%80".split(" ");
const DOT_SEGMENTS = "/. /.. /%2e /%2E /%2e%2E /.%2e".split(" ");

const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });

const anyHost = joined(
  pieces(..."aaa1-.A_", "xn--", "0x"),
  fc.constantFrom("a.com", ".com", "-a", ".1", ".0xa", "a.b:80", "xn--bcher-kva.de"),
);
const anyRest = joined(
  fc.constantFrom("/", "/", "/%20", "?", "#", ""),
  fc.oneof(
    pieces(...PRINTABLE, ..."/////????####..", ...ESCAPES),
    pieces(..."a/?#{'", ...ESCAPES, ...DOT_SEGMENTS),
  ),
);
const nearlyCanonical = fc.oneof(
  joined(fc.constant("https://"), anyHost, anyRest),
  joined(fc.constant("http://a.com"), anyRest),
);

/** Checks a property for URLs that take the shortcut, and that there were enough of them. */
function forCanonical(check, ...arbitraries) {
  const checkIfTaken = (url, ...values) => {
    const isTaken = readCanonical(url) !== undefined;
    if (isTaken) check(url, ...values);
    return isTaken;
  };
  const numRuns = 40 * fc.readConfigureGlobal().numRuns;
  assertOften(0.05, [nearlyCanonical, ...arbitraries], checkIfTaken, numRuns);
}

test("the shortcut reads a URL as the native parser does", () => {
  const shown = (address) => ({
    ...makeReadable(address, Infinity, "..."),
    isPlain: undefined,
  });
  forCanonical((url) => expect(shown(readCanonical(url))).toEqual(shown(readAny(url, []))));
});

test("the shortcut changes no cut", () => {
  forCanonical(
    (url, max, strategy) => {
      // A leading space is trimmed, but only on the way to the parser.
      const parsed = describeUrl(" " + url, max, { strategy });
      expect(describeUrl(url, max, { strategy })).toEqual(parsed);
    },
    fc.nat(16),
    fc.constantFrom(...STRATEGIES),
  );
});

test("an escape right after a host is part of the host, or of a user name", () => {
  expect(describeUrl("https://bank.com%2Devil.test/a").host).toBe("bank.com-evil.test");
  expect(describeUrl("https://bank.com%2F@evil.test/a").text).toBe("evil.test/a");
});
