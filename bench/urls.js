import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const SHAPES = [
  (n) => `https://site${n}.example/`,
  (n) => `https://www.example.com/watch?v=${(n * 2654435761).toString(36)}`,
  (n) => `https://code.example.org/team-${n % 97}/project/releases/tag/v${n}`,
  (n) => `https://blog.example.net/2026/${(n % 12) + 1}/how-we-made-the-dashboard-faster-part-${n}`,
];

/** The first column of a file with a URL a line, or made-up URLs if no file is given. */
export function loadUrls(file) {
  if (!file) return Array.from({ length: 20_000 }, (_, n) => SHAPES[n % SHAPES.length](n));
  return readFileSync(resolve(process.env.INIT_CWD ?? ".", file), "utf8")
    .split("\n")
    .map((line) => line.split("\t")[0].trim())
    .filter((url) => URL.canParse(url));
}

export function take(urls, count) {
  return Array.from({ length: count }, (_, i) => urls[i % urls.length]);
}
