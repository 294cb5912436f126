// The percentage of everyday links whose text shows their page. Use: npm run bench:everyday
import { formatUrlBadge } from "../packages/core/dist/index.js";
import { isRecognised, readLinks } from "../packages/core/test/everydayLinks.js";

function scoreOf(links, maxLength, strategy) {
  const textOf = ({ url }) => formatUrlBadge(url, maxLength, { strategy });
  const recognised = links.filter((link) => isRecognised(link, textOf(link)));
  return [strategy, Math.round((100 * recognised.length) / links.length)];
}

console.table(
  [55, 40].flatMap((maxLength) =>
    ["everyday", "everyday-long"].map((list) => {
      const strategies = ["balanced", "proportional", "smart"];
      const scores = strategies.map((strategy) => scoreOf(readLinks(list), maxLength, strategy));
      return { list, maxLength, ...Object.fromEntries(scores) };
    }),
  ),
);
