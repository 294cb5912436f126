// Fails where time grows faster than the input: each piece of URL syntax is repeated, between a few
// starts and endings, at two lengths. Each entry is timed apart, as a slow one would hide another
// that is quadratic. Use: npm run bench:scaling
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { formatUrlBadge, formatUrlBadges, UrlBadge } from "../packages/react/dist/index.js";
import { UrlBadge as LiteBadge } from "../packages/react/dist/lite.js";
import { time } from "./measure.js";

const [SHORT, LONG] = [4_000, 32_000];
/** Linear time grows 8 times, and quadratic time 64 times. */
const MAX_GROWTH = 24;
/** Below this, a time is mostly noise. */
const MIN_MS = 30;

const STARTS = [
  "",
  "/",
  "/?u=https://",
  "https://a.test/",
  "https://a:b@c/",
  "https://{host}/",
  "app://",
  "user:",
  "mailto:",
];
const PIECES = [
  ...'/\\?#@:.%&=;,-_ \n"{(a1A',
  ...["a/", "a:", "a@", "a.", "a=", "1.", "a ", "?a", ";a", "a\n", "@a:", "a:/", "//a:", "//a:11/"],
  ...["https://a.b:", "pwd=", "&amp;", "%2F", "%20", "xn--", "é", "א", "//"],
  ...["://a:", "https:/a:", "=//a", "%3A%2F%2Fa%3A", "%25", ";a=", "a\\", "[0"],
];
const ENDINGS = ["", "@x", "?t:1 @x", "=x", "\nx.y/"];

const render = (Badge, props) => renderToString(createElement(Badge, props));
const ENTRIES = {
  default: (url) => formatUrlBadge(url),
  smart: (url) => formatUrlBadge(url, 55, { strategy: "smart" }),
  list: (url) => formatUrlBadges([url, `${url}2`]),
  fit: (url) => render(UrlBadge, { url, fit: true }),
  wrap: (url) => render(UrlBadge, { url, fit: true, wrap: true }),
  lite: (url) => render(LiteBadge, { url, maxLength: Infinity }),
};

const best = (work, runs) => Math.min(...Array.from({ length: runs }, () => time(work)));

function measure([entry, start, piece, ending], runs) {
  const [short, long] = [SHORT, LONG].map((length) => {
    const url = start + piece.repeat(length / piece.length) + ending;
    return best(() => ENTRIES[entry](url), runs);
  });
  return { entry, start, piece, ending, ms: Math.round(long), growth: Math.round(long / short) };
}

const isTooSteep = ({ ms, growth }) => ms > MIN_MS && growth > MAX_GROWTH;
const inputs = Object.keys(ENTRIES).flatMap((entry) =>
  STARTS.flatMap((start) =>
    PIECES.flatMap((piece) => ENDINGS.map((ending) => [entry, start, piece, ending])),
  ),
);
// One run finds the suspects, and the best of five clears those that met a pause.
const steep = inputs
  .filter((input) => isTooSteep(measure(input, 1)))
  .map((input) => measure(input, 5))
  .filter(isTooSteep);

console.log(`${steep.length} of ${inputs.length} inputs take more than linear time`);
if (steep.length > 0) {
  console.table(steep);
  process.exitCode = 1;
}

// A search with a bound stays linear, however slow it is. So labels are timed against letters.
const labels = [1, 999, LONG - 1].flatMap((inARow) =>
  Object.entries({ wrap: UrlBadge, lite: LiteBadge }).map(([entry, Badge]) => {
    const [letters, accents] = ["a", `a${"\u0301".repeat(inARow)}`].map((unit) => {
      const label = unit.repeat(LONG / unit.length);
      return best(() => render(Badge, { url: "a.test", label, wrap: true }), 9);
    });
    const ratio = +(accents / letters).toFixed(1);
    return { entry, inARow, ms: +accents.toFixed(1), ratio };
  }),
);
console.log("A label of accents, and its time as a multiple of as many letters");
console.table(labels);
if (labels.some(({ ms, ratio }) => ms > MIN_MS && ratio > MAX_GROWTH)) process.exitCode = 1;
