import fc from "fast-check";
import { expect } from "vitest";
import { describeUrl } from "../src/index.js";
import { describeLite } from "../src/internal.js";

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 55),
  numRuns: Number(process.env.RUNS ?? 1000),
});

export const STRATEGIES = ["balanced", "proportional", "smart"];
export const SMART = { strategy: "smart" };

const segmenter = new Intl.Segmenter();
export const charactersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
export const lengthOf = (text) => charactersOf(text).length;

/** One text from each of these arbitraries, in a row. */
export const joinedOf = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const joined = (...pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces.flat()), maxLength: 14, size: "max" });
const SYNTAX = [
  ..."/\\?#@:.%&=-_|^'`{ \t\n\0",
  "//",
  "..",
  "/.",
  "%2e",
  "%2F",
  "%20",
  "%25",
  "%40",
  "xn--",
  "0x1",
];
const WORDS = [
  "a",
  "docs",
  "B2",
  "8080",
  "example.com",
  "www.",
  "localhost",
  ".html",
  "utm_source",
];
const UNICODE = [
  "é",
  "e\u0301",
  "東",
  "👩‍👩‍👧",
  "🇯🇵",
  "कि",
  "น้ำ",
  "שלום",
  "\u202e",
  "\u200d",
  "\ud83d",
  "%D0%B4",
  "%E2%80%AE",
  "%FF",
];
const STARTS = [
  "",
  "//",
  "/",
  "https://",
  "HTTP://",
  "https:",
  "http:/",
  "https://example.com/",
  "mailto:",
  "ftp://",
  "file:///",
  "app://",
  "javascript:",
  " Java\nScript:",
  "data:",
  "vbscript:",
];

export const urlLike = fc
  .tuple(fc.constantFrom(...STARTS), joined(SYNTAX, WORDS, UNICODE))
  .map((parts) => parts.join(""));
export const anyInput = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: "grapheme" }),
  fc.webUrl({
    withQueryParameters: true,
    withFragments: true,
    authoritySettings: { withPort: true, withIPv4: true, withIPv6: true, withUserInfo: true },
  }),
  { arbitrary: urlLike, weight: 4 },
);

/** Web URLs with ASCII hosts, with a scheme or without, on which the two entries agree. */
export const webUrl = fc
  .tuple(
    fc.constantFrom("https://", "http://", "HTTPS://", "https:", "https://sam:pw@", "//", ""),
    fc.oneof(
      fc.domain().filter((host) => !host.includes("xn--")),
      fc.constantFrom("localhost", "127.0.0.1", "[::1]", "WWW.Example.com", "example.com."),
    ),
    fc.constantFrom("", "", ":80", ":443", ":8080"),
    fc.oneof(
      fc.tuple(fc.webPath(), fc.webQueryParameters()).map((parts) => parts.join("?")),
      joined(
        SYNTAX.filter((piece) => piece > " "),
        WORDS,
        UNICODE,
        ["\x7f", "\x92"],
      ).map((path) => `/${path}a`),
      fc.constantFrom("", "/", "/docs/"),
    ),
  )
  .map((parts) => parts.join(""));

/**
 * Runs a property whose `check` returns whether its condition held. It fails if that was so in
 * less than this share of the runs, as the property would then prove little.
 */
export function assertOften(share, arbitraries, check, numRuns = fc.readConfigureGlobal().numRuns) {
  let held = 0;
  const property = fc.property(...arbitraries, (...values) => {
    if (check(...values)) held++;
  });
  fc.assert(property, { numRuns });
  expect(held / numRuns).toBeGreaterThan(share);
}

const PAGES = ["https://page.test/a/b", "http://page.test/a/b"];

/** Each strategy of the full entry, and the lite entry. */
export const WAYS = [...STRATEGIES, "lite"];

/** As `describeUrl`, with "lite" for one more strategy. */
export function describeIn(input, maxLength, options) {
  if (options?.strategy !== "lite") return describeUrl(input, maxLength, options);
  const { address, host, rest, truncated } = describeLite(
    input,
    maxLength,
    options.only,
    options.stripWww,
  );
  return { text: host + rest, host, rest, ...address, truncated };
}

/** What must hold for every input, limit and strategy. */
export function expectSound(input, maxLength, options) {
  const { text, host, rest, href, title, truncated } = describeIn(input, maxLength, options);
  const whole = describeIn(input, Infinity, options);

  expect(text).toBe(host + rest);
  expect(lengthOf(text)).toBeLessThanOrEqual(maxLength);
  expect(truncated).toBe(lengthOf(whole.text) > maxLength);
  if (!truncated) expect(text).toBe(whole.text);
  expect(text + title).not.toMatch(/[\p{Cs}\p{Bidi_Control}]/u);
  if (href === undefined) return;

  for (const page of PAGES) {
    const opened = new URL(href, page);
    expect(opened.protocol).toMatch(/^(https?|mailto|tel):$/);
    expect(new URL(title, page)).toMatchObject({ host: opened.host, username: "", password: "" });
    if (!opened.protocol.startsWith("http") || options.only === "path") continue;
    const shown = whole.host ? new URL(`${opened.protocol}//${whole.host}`) : new URL(page);
    expect(shown.host).toBe(opened.host);
  }
}
