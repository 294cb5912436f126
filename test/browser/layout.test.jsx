import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { accessibleName, LONG_URL, setUpBrowser } from "./harness.js";

const { open } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;
const KINDS = [
  {},
  { icon },
  { label: "A long label ".repeat(9) },
  { fit: true },
  { fit: true, icon, endIcon: icon },
  { label: "A long label ".repeat(9), withHost: true },
];

describe.each(KINDS.map((props) => [Object.keys(props).join(" and ") || "default", props]))(
  "%s",
  (_, props) => {
    const badge = <UrlBadge url={LONG_URL} {...props} />;

    test.each([
      [
        "flex row",
        <div style={{ display: "flex" }}>
          Link {badge}
          <button style={{ height: 60 }}>Go</button>
        </div>,
      ],
      [
        "box in a flex row",
        <div style={{ display: "flex" }}>
          Link <div>{badge}</div>
        </div>,
      ],
      [
        "grid cell",
        <div style={{ display: "grid", gridTemplateColumns: "auto 1fr" }}>
          Link <div>{badge}</div>
        </div>,
      ],
      [
        "table cell",
        <table>
          <tbody>
            <tr>
              <td>Link</td>
              <td>{badge}</td>
            </tr>
          </tbody>
        </table>,
      ],
    ])("stays on one line in a 320 px %s", async (_, layout) => {
      const page = await open(
        <div id="box" style={{ width: 320 }}>
          {layout}
        </div>,
        { javaScriptEnabled: false },
      );
      const { width, height } = await page.locator("a").boundingBox();
      expect(await page.$eval("#box", (box) => box.scrollWidth)).toBe(320);
      expect(width).toBeGreaterThan(200);
      expect(height).toBeLessThan(30);
    });

    test.each([200, 1200])("sits on the baseline at %i px", async (width) => {
      const page = await open(
        <p style={{ width, whiteSpace: "nowrap" }}>
          <span id="text">x</span>
          <UrlBadge url={LONG_URL} size="lg" {...props} />
        </p>,
      );
      const [outside, inside] = await page.$$eval(
        "#text, [data-part=host], [data-part=label]",
        (elements) =>
          elements.slice(0, 2).map((element) => {
            const range = new Range();
            range.selectNodeContents(element);
            // A squeezed badge draws its twin, whose line starts where the text's own would.
            const twin = element.closest("[data-part=text]")?.lastChild.getBoundingClientRect();
            const text = element.parentNode.getBoundingClientRect();
            const shift = twin?.top > text.top + 1 ? twin.top - text.top : 0;
            return range.getClientRects()[0].bottom + shift;
          }),
      );
      expect(Math.abs(outside - inside)).toBeLessThanOrEqual(1);
    });
  },
);

test.each([false, true])("the accessible name is unbroken, fit: %s", async (fit) => {
  const page = await open(
    <UrlBadge url="https://example.com/docs/שלום/start" fit={fit} icon="x" />,
  );
  expect(await accessibleName(page)).toBe("example.com/docs/שלום/start");
});

describe.each(["ltr", "rtl"])("on a dir=%s page", (dir) => {
  test.each([{}, { fit: true }])(
    "segments run left to right, and their letters their own way: %j",
    async (props) => {
      const page = await open(
        <p>
          שלום <UrlBadge url="https://1.example.com/אב/גד/42/بت/(z)" {...props} /> עולם
        </p>,
        { dir },
      );
      const leftToRight = await page.$eval("a", (badge) => {
        const glyphs = [];
        const walker = document.createTreeWalker(badge, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          [...walker.currentNode.data].forEach((glyph, i) => {
            const range = new Range();
            range.setStart(walker.currentNode, i);
            range.setEnd(walker.currentNode, i + 1);
            glyphs.push({ glyph, x: range.getBoundingClientRect().x });
          });
        }
        return glyphs.sort((a, b) => a.x - b.x).map(({ glyph }) => glyph);
      });
      const backwards = (word) => [...word].reverse().join("");
      expect(leftToRight.join("")).toBe(
        `1.example.com/${backwards("אב")}/${backwards("גד")}/42/${backwards("بت")}/(z)`,
      );
    },
  );
});
