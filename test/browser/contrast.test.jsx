import { expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { setUpBrowser } from "./harness.js";

const { open } = setUpBrowser();
const GREYS = ["#000", "#111827", "#444", "#6b7280", "#888", "#bbb", "#fff"];
const BACKGROUNDS = [...GREYS, "#f00", "#2563eb", "#16a34a", "#fde047"];
const COLOURS = [...BACKGROUNDS, "rgb(0 0 0 / 0.6)", "rgb(255 255 255 / 0.6)"];

/** WCAG contrast of each badge and of the text around it. A canvas blends the layers. */
function contrasts(paragraphs) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (layers) => {
    for (const layer of layers) Object.assign(canvas, { fillStyle: layer }).fillRect(0, 0, 1, 1);
    const [r, g, b] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (byte) =>
      byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const contrast = (behind, colour) => {
    const ratio = luminance(behind) / luminance([...behind, colour]);
    return Math.max(ratio, 1 / ratio);
  };
  return paragraphs.map((paragraph) => {
    const [page, badge] = [paragraph, paragraph.firstChild].map((e) => getComputedStyle(e));
    return {
      pair: paragraph.style.cssText,
      around: contrast([page.backgroundColor], page.color),
      badge: contrast([page.backgroundColor, badge.backgroundColor], badge.color),
    };
  });
}

test.each(["soft", "outline", "plain"])(
  "%s keeps 4.5, or 85 percent of the surrounding contrast, also under the pointer",
  async (variant) => {
    const page = await open(
      BACKGROUNDS.flatMap((background) =>
        COLOURS.map((color) => (
          <p key={background + color} style={{ background, color }}>
            <UrlBadge url="example.com/a" variant={variant} />
          </p>
        )),
      ),
    );
    const atRest = await page.$$eval("p", contrasts);

    const session = await page.context().newCDPSession(page);
    const { root } = await session.send("DOM.getDocument");
    await session.send("CSS.enable");
    const links = await session.send("DOM.querySelectorAll", {
      nodeId: root.nodeId,
      selector: "a",
    });
    for (const nodeId of links.nodeIds)
      await session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses: ["hover"] });
    const all = [...atRest, ...(await page.$$eval("p", contrasts))];

    expect(all).toHaveLength(2 * BACKGROUNDS.length * COLOURS.length);
    expect(all.filter(({ around, badge }) => badge < Math.min(4.5, 0.85 * around))).toEqual([]);
  },
);
