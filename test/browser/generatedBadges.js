// Badges that nobody listed. `SEED=1 npm run test:browser -- truth` draws others.
import fc from "fast-check";
import "../../packages/core/test/helpers.js";
import { LETTERS } from "./barcode.js";

export const { seed } = fc.readConfigureGlobal();

const STARTS = [
  "https://a.test",
  "https://www.a.test",
  "https://docs.long-company-name.example",
  "",
  "file://",
];

function urlIn(letters) {
  const word = fc.string({ unit: fc.constantFrom(...letters), minLength: 2, maxLength: 7 });
  const joined = (piece, by) =>
    fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(by));
  const phrase = fc.constantFrom("-", "_").chain((by) => joined(word, by));
  const maybe = (before, piece) =>
    fc.option(piece, { freq: 2 }).map((text) => (text === null ? "" : before + text));
  return fc
    .tuple(
      fc.constantFrom(...STARTS),
      joined(phrase, "/").map((path) => `/${path}`),
      maybe(".", fc.constantFrom("html", "pdf")),
      maybe("/", fc.constant("")),
      maybe("?q=", word),
      maybe("#", phrase),
    )
    .map((parts) => parts.join(""));
}

const LATIN = "abcdeghilmnoprstu";

export const anyUrl = fc.oneof(...[LATIN, ...Object.values(LETTERS)].map(urlIn));
export const anyWidth = fc.integer({ min: 100, max: 360 });
export const anyProps = fc.record({
  url: anyUrl,
  strategy: fc.constantFrom("balanced", "smart"),
  only: fc.constantFrom(undefined, undefined, "path"),
  fit: fc.boolean(),
});

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, unbiased: true });
