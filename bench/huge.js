// One URL of 2 MiB, against the parser's own time. `npm run bench:scaling` gives it a 128 MB heap.
import { formatUrlBadge } from "../packages/core/dist/index.js";
import { median, time } from "./measure.js";

const LENGTH = 2 * 1024 * 1024 - 20;
const ROUNDS = 7;
const PLACES = {
  path: "https://a.test/",
  query: "https://a.test/?",
  fragment: "https://a.test/#",
  data: "data:,",
  text: "",
};
const RUNS = [
  "a",
  "%D0%B4",
  "%FF",
  "🦄",
  "\ud83d",
  "a\ud83d",
  "\u0301",
  "\u200d",
  "@",
  "&",
  "a.",
  "a:/",
  " ",
  "&utm_a",
];

/** The slower strategy's median time, and that of the parser where it takes the input. */
function measure(input) {
  const tasks = [
    () => formatUrlBadge(input),
    () => formatUrlBadge(input, 55, { strategy: "smart" }),
    ...(URL.canParse(input) ? [() => new URL(input).pathname] : []),
  ];
  const rounds = Array.from({ length: ROUNDS }, () => tasks.map(time));
  const [balanced, smart, parser] = tasks.map((_, i) => median(rounds.map((round) => round[i])));
  const ms = Math.max(balanced, smart);
  return `${ms.toFixed(0)} ms${parser ? `, ${(ms / parser).toFixed(1)}x` : ""}`;
}

console.log(`2 MiB at maxLength 55, and as a multiple of new URL(url).pathname`);
console.table(
  RUNS.map((run) => ({
    run: JSON.stringify(run)
      .slice(1, -1)
      .replace(/[^!-~]/gu, encodeURI),
    ...Object.fromEntries(
      Object.entries(PLACES).map(([place, start]) => [
        place,
        measure(`${start}a${run.repeat(LENGTH / run.length)}a`),
      ]),
    ),
  })),
);
