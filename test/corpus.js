import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Real URLs are not part of the repository. Their tests run when `URL_CORPUS` names a folder. */
export const hasCorpus = Boolean(process.env.URL_CORPUS);

/** For a test file that leaves something out without them. A reporter would only count it. */
export function sayIfSkipped(what) {
  if (!hasCorpus)
    process.stderr.write(`Skipped, as URL_CORPUS names no folder of real URLs: ${what}\n`);
}

export const LISTS = ["shared-links", "same-site", "international", "titled"];

const read = (file) => readFileSync(join(process.env.URL_CORPUS, file), "utf8");

export function readList(name) {
  const lines = read(`${name}.tsv`).split("\n").filter(Boolean);
  return lines
    .map((line) => line.split("\t"))
    .map(([url, site, page, words]) => ({ url, site, page, words: words?.split(" ") ?? [] }));
}

export function readStandardInputs() {
  const inputs = (file) => JSON.parse(read(file)).flatMap((row) => row.input ?? []);
  return [
    ...inputs("urltestdata.json"),
    ...inputs("toascii.json").map((host) => `https://${host}/x`),
  ];
}
