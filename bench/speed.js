// Speed against the platform and a peer. Use: npm run bench [file of URLs]
import { formatUrlBadge, formatUrlBadges } from "../packages/core/dist/index.js";
import { autolinkerCut, autolinkerMatch } from "./autolinker.js";
import { interleave, median } from "./measure.js";
import { loadUrls, take } from "./urls.js";

// React picks its build when it is first imported.
process.env.NODE_ENV = "production";
const { createElement } = await import("react");
const { UrlBadge } = await import("../packages/react/dist/index.js");
const { UrlBadge: LiteBadge } = await import("../packages/react/dist/lite.js");
const { plainAnchor } = await import("./plainAnchor.js");
const { renderToBytes, renderToSink } = await import("./serverRender.js");

const urls = loadUrls(process.argv[2]);
const rows = take(urls, 1000);
const SMART = { strategy: "smart" };

function parse(url) {
  const { host, pathname } = new URL(url);
  return host.length + pathname.length;
}

const matches = urls.map(autolinkerMatch);

const sum = (lengthOf) => urls.reduce((total, url, i) => total + lengthOf(url, i), 0);
const badge = (url, key) => createElement(UrlBadge, { url, key });
const wrapping = (url, key) => createElement(UrlBadge, { url, key, wrap: true });
const lite = (url, key) => createElement(LiteBadge, { url, key });
const pageOf = (toElement) => createElement("div", null, rows.map(toElement));

const times = await interleave({
  "new URL": () => sum(parse),
  balanced: () => sum((url) => formatUrlBadge(url).length),
  Autolinker: () => sum((_, i) => autolinkerCut(matches[i], 55).length),
  smart: () => sum((url) => formatUrlBadge(url, 55, SMART).length),
  list: () => formatUrlBadges(urls),
  anchors: () => renderToBytes(pageOf(plainAnchor)),
  badges: () => renderToBytes(pageOf(badge)),
  "badges with wrap": () => renderToBytes(pageOf(wrapping)),
  "lite badges": () => renderToBytes(pageOf(lite)),
  "anchors, streamed": () => renderToSink(pageOf(plainAnchor)),
  "badges, streamed": () => renderToSink(pageOf(badge)),
});

console.log(`${urls.length} URLs at maxLength 55; 1,000 server-rendered`);
console.table(
  [
    ["balanced", "new URL"],
    ["smart", "Autolinker"],
    ["list", "smart"],
    ["badges", "anchors"],
    ["badges with wrap", "anchors"],
    ["lite badges", "anchors"],
    ["badges, streamed", "anchors, streamed"],
  ].map(([work, against]) => ({
    work,
    ms: +median(times[work]).toFixed(1),
    against,
    "its ms": +median(times[against]).toFixed(1),
    ratio: +median(times[work].map((ms, round) => ms / times[against][round])).toFixed(2),
  })),
);
