// How well each method shows real links, in percent. Use: URL_CORPUS=<folder> npm run bench:scores
import { formatUrlBadge, formatUrlBadges } from "../packages/core/dist/index.js";
import { hasCorpus, readList } from "../test/corpus.js";
import { percentAlike, percentCuttingSite, percentOfTitleWords } from "../test/measures.js";
import { autolinkerCut, autolinkerMatch } from "./autolinker.js";

if (!hasCorpus) {
  console.error("Set URL_CORPUS to a folder of real URLs. CONTRIBUTING.md says what it holds.");
  process.exit(1);
}

const METHODS = {
  Autolinker: (urls, max) => urls.map((url) => autolinkerCut(autolinkerMatch(url), max)),
  balanced: (urls, max) => urls.map((url) => formatUrlBadge(url, max)),
  smart: (urls, max) => urls.map((url) => formatUrlBadge(url, max, { strategy: "smart" })),
  formatUrlBadges,
};

const titleWords = (rows, texts) => percentOfTitleWords(rows, texts).shown;
const SCORES = [
  ...[55, 40, 30].map((max) => ["looks like another page", percentAlike, "shared-links", max]),
  ...[55, 40, 30].map((max) => ["looks like another page", percentAlike, "same-site", max]),
  ["cuts the site's name", percentCuttingSite, "titled", 55],
  ["title words that it shows", titleWords, "titled", 55],
];

console.table(
  SCORES.map(([score, measure, list, maxLength]) => {
    const rows = readList(list);
    const urls = rows.map(({ url }) => url);
    const figures = Object.entries(METHODS).map(([method, format]) => [
      method,
      +measure(rows, format(urls, maxLength)).toFixed(2),
    ]);
    return { score, list, maxLength, ...Object.fromEntries(figures) };
  }),
);
