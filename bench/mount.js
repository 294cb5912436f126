// The main thread's processor time to mount 1,000 links in Chromium, and the time to render them again.
// Use: npm run bench:mount [file of URLs]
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
  import { UrlBadge as LiteBadge } from "./packages/react/dist/lite.js";

  const Peer = MiddleEllipsis.default ?? MiddleEllipsis;
  const objects = {};
  window.kinds = {
    "plain anchors": (url) => plainAnchor(url),
    badges: (url) => <UrlBadge url={url} />,
    "badges with wrap": (url) => <UrlBadge url={url} wrap />,
    "lite badges": (url) => <LiteBadge url={url} />,
    "badges with fit": (url) => <UrlBadge url={url} fit />,
    "badges in lazy rows": (url) => <div className="lazy"><UrlBadge url={url} /></div>,
    "badges of URL objects": (url) => <UrlBadge url={(objects[url] ??= new URL(url))} />,
    "react-middle-ellipsis": (url) => <Peer><a href={url}>{url}</a></Peer>,
  };
  let root;
  window.render = (kind, urls) => {
    root ??= createRoot(document.body.appendChild(document.createElement("main")));
    const start = performance.now();
    flushSync(() => root.render(urls.map((url, i) => <div key={i}>{kinds[kind](url)}</div>)));
    void document.body.offsetHeight;
    return performance.now() - start;
  };
  `,
  { minify: true, format: "iife" },
);

/** Only its mounting is compared. */
const PEER = "react-middle-ellipsis";
const LAZY = ".lazy { content-visibility: auto; contain-intrinsic-size: auto 24px }";
const urls = take(loadUrls(process.argv[2]), 1000);
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });

/** Runs in the page. The first renders warm it up, and the mean of the rest beats a coarse clock. */
function renderAgain([kind, urls]) {
  const times = Array.from({ length: 40 }, () => window.render(kind, urls)).slice(20);
  return times.reduce((sum, ms) => sum + ms) / times.length;
}

async function mount(kind, width) {
  // Offline, since a browser may look up the hosts of the links that it shows.
  const page = await browser.newPage({ offline: true });
  await page.setContent(
    `<!doctype html><meta http-equiv="x-dns-prefetch-control" content="off"><style>div { width: ${width}px; white-space: nowrap } ${LAZY}</style>`,
  );
  await page.addStyleTag({ path: "packages/react/dist/styles.css" });
  await page.addScriptTag({ content: app });
  const session = await page.context().newCDPSession(page);
  // Processor time is much steadier than the clock on a shared machine.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const readMetrics = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  const before = await readMetrics();
  await page.evaluate(([kind, urls]) => window.render(kind, urls), [kind, urls]);
  const after = await readMetrics();
  const ms = 1000 * (after.TaskDuration - before.TaskDuration);
  const layouts = after.LayoutCount - before.LayoutCount;
  const msAgain = kind === PEER ? NaN : await page.evaluate(renderAgain, [kind, urls]);
  await page.close();
  return { kind, width, ms, msAgain, layouts };
}

// In the wide rows, no default badge needs squeezing.
const WIDTHS = [320, 900];
const KINDS = [
  "plain anchors",
  "badges",
  "badges with wrap",
  "lite badges",
  "badges with fit",
  "badges in lazy rows",
  "badges of URL objects",
  PEER,
];
const runs = [];
for (let round = 0; round < 7; round++) {
  for (const width of WIDTHS) for (const kind of KINDS) runs.push(await mount(kind, width));
}
await browser.close();

const typical = (figure, kind, width) =>
  median(runs.filter((run) => run.kind === kind && run.width === width).map((run) => run[figure]));
const ratio = (figure, kind, width) =>
  +(typical(figure, kind, width) / typical(figure, KINDS[0], width)).toFixed(1);
console.table(
  WIDTHS.flatMap((width) =>
    KINDS.map((kind) => ({
      width,
      kind,
      ms: Math.round(typical("ms", kind, width)),
      ratio: ratio("ms", kind, width),
      layouts: typical("layouts", kind, width),
      "ms again": +typical("msAgain", kind, width).toFixed(1),
      "ratio again": ratio("msAgain", kind, width),
    })),
  ),
);
