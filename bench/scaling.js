// Time and memory as a list grows tenfold. Use: npm run bench:scaling [file of URLs]
import { execFileSync } from "node:child_process";
import { formatUrlBadge, formatUrlBadges } from "../packages/core/dist/index.js";
import { median, time } from "./measure.js";
import { loadUrls, take } from "./urls.js";

const SMART = { strategy: "smart" };
const SIZE = 100_000;

const distinct = (size) =>
  take(loadUrls(process.argv[2]), size).map((url, i) =>
    url.replace("//", `//s${Math.floor(i / 10_000)}.`),
  );
const onePrefix = (size) =>
  Array.from(
    { length: size },
    (_, i) => `https://a.test/${"deep/".repeat(40)}${i}/${"end/".repeat(20)}`,
  );
/** What makes each case's URLs, and the work to measure on them. */
const CASES = {
  "URLs, default": [distinct, (urls) => urls.map((url) => formatUrlBadge(url))],
  "URLs, smart": [distinct, (urls) => urls.map((url) => formatUrlBadge(url, 55, SMART))],
  "URLs, list": [distinct, formatUrlBadges],
  "URLs behind one prefix, list": [onePrefix, formatUrlBadges],
};

/** The median time, and how far the process's peak memory rose. */
function measure(name, size) {
  const [makeUrls, format] = CASES[name];
  const urls = makeUrls(size);
  const work = () => format(urls);
  const before = process.resourceUsage().maxRSS;
  const ms = median([time(work), time(work), time(work)]);
  return { ms, mb: (process.resourceUsage().maxRSS - before) / 1024 };
}

/** Peak memory never falls, so each measurement gets a process. */
function measureApart(name, size) {
  const env = { ...process.env, SCALING_CASE: JSON.stringify([name, size]) };
  return JSON.parse(execFileSync(process.execPath, process.argv.slice(1), { env }));
}

if (process.env.SCALING_CASE) {
  console.log(JSON.stringify(measure(...JSON.parse(process.env.SCALING_CASE))));
} else {
  const rows = Object.keys(CASES).map((name) => {
    const [tenth, full] = [SIZE / 10, SIZE].map((n) => measureApart(name, n));
    const round = (value) => +value.toFixed(1);
    return {
      name,
      size: SIZE,
      "ms, tenth": round(tenth.ms),
      ms: round(full.ms),
      growth: round(full.ms / tenth.ms),
      "MB, tenth": round(tenth.mb),
      MB: round(full.mb),
    };
  });
  console.table(rows);
}
