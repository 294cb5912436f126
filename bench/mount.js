// The time to mount 1,000 links in Chromium. Use: npm run bench:mount [file of URLs]
import { chromium } from "playwright";
import { bundle } from "../test/bundle.js";
import { findBrowser } from "../test/findBrowser.js";
import { median } from "./measure.js";
import { loadUrls, take } from "./urls.js";

const app = bundle(
  `
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  import MiddleEllipsis from "react-middle-ellipsis";
  import { plainAnchor } from "./bench/plainAnchor.js";
  import { UrlBadge } from "./packages/react/dist/index.js";

  const Peer = MiddleEllipsis.default ?? MiddleEllipsis;
  window.kinds = {
    "plain anchors": (url) => plainAnchor(url),
    badges: (url) => <UrlBadge url={url} />,
    "badges with fit": (url) => <UrlBadge url={url} fit />,
    "react-middle-ellipsis": (url) => <Peer><a href={url}>{url}</a></Peer>,
  };
  window.mount = (kind, urls) => {
    const root = createRoot(document.body.appendChild(document.createElement("main")));
    const start = performance.now();
    flushSync(() => root.render(urls.map((url, i) => <div key={i}>{kinds[kind](url)}</div>)));
    void document.body.offsetHeight;
    return performance.now() - start;
  };
  `,
  { minify: true, format: "iife" },
);

const urls = take(loadUrls(process.argv[2]), 1000);
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });

async function mount(kind, width) {
  // Offline, since a browser may look up the hosts of the links that it shows.
  const page = await browser.newPage({ offline: true });
  await page.setContent(
    `<!doctype html><meta http-equiv="x-dns-prefetch-control" content="off"><style>div { width: ${width}px; white-space: nowrap }</style>`,
  );
  await page.addStyleTag({ path: "packages/react/dist/styles.css" });
  await page.addScriptTag({ content: app });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const countLayouts = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "LayoutCount",
    ).value;
  const before = await countLayouts();
  const ms = await page.evaluate(([kind, urls]) => window.mount(kind, urls), [kind, urls]);
  const layouts = (await countLayouts()) - before;
  await page.close();
  return { kind, width, ms, layouts };
}

// In the wide rows, no default badge needs squeezing.
const WIDTHS = [320, 900];
const KINDS = ["plain anchors", "badges", "badges with fit", "react-middle-ellipsis"];
const runs = [];
for (let round = 0; round < 7; round++) {
  for (const width of WIDTHS) for (const kind of KINDS) runs.push(await mount(kind, width));
}
await browser.close();

const typical = (figure, kind, width) =>
  median(runs.filter((run) => run.kind === kind && run.width === width).map((run) => run[figure]));
console.table(
  WIDTHS.flatMap((width) =>
    KINDS.map((kind) => ({
      width,
      kind,
      ms: Math.round(typical("ms", kind, width)),
      ratio: +(typical("ms", kind, width) / typical("ms", KINDS[0], width)).toFixed(1),
      layouts: typical("layouts", kind, width),
    })),
  ),
);
