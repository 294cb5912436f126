import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { LONG_URL, setUpBrowser, STYLES } from "./harness.js";

const { open } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;
const KINDS = [
  {},
  { icon },
  { label: "A long label ".repeat(9) },
  { fit: true },
  { fit: true, icon },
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
          elements.map((element) => {
            const range = new Range();
            range.selectNodeContents(element);
            return range.getClientRects()[0].bottom;
          }),
      );
      expect(Math.abs(outside - inside)).toBeLessThanOrEqual(1);
    });
  },
);

describe("fit", () => {
  const badge = (
    <div id="box">
      <UrlBadge url={LONG_URL} fit />
    </div>
  );
  const cutPartsAt = (page, width) =>
    page.$eval(
      "#box",
      (box, width) => {
        box.style.width = `${width}px`;
        const range = new Range();
        const isCut = (part) => {
          range.selectNodeContents(part);
          return (
            Math.max(...[...range.getClientRects()].map((r) => r.width)) >
            part.getBoundingClientRect().width + 0.001
          );
        };
        return [...box.querySelectorAll("[data-part=text] > *")]
          .filter(isCut)
          .map((part) => part.dataset.part)
          .join();
      },
      width,
    );

  test("gives up the middle, then the host, and grows back, with JavaScript off", async () => {
    const page = await open(badge, { javaScriptEnabled: false });
    const stages = [];
    for (let width = 900; width >= 120; width -= 13) stages.push(await cutPartsAt(page, width));
    expect(stages.filter((stage, i) => stage !== stages[i - 1])).toEqual([
      "",
      "middle",
      "host,middle",
    ]);
    expect(await cutPartsAt(page, 900)).toBe("");
  });

  test("cuts the host at its front", async () => {
    const page = await open(badge);
    await cutPartsAt(page, 250);
    const [box, text] = await Promise.all(
      ["[data-part=host]", "[data-part=host] bdi"].map((s) => page.locator(s).boundingBox()),
    );
    expect(text.x).toBeLessThan(box.x);
    expect(text.x + text.width).toBeCloseTo(box.x + box.width, 0);
  });

  test("follows a font that comes late", async () => {
    const page = await open(badge, { css: `${STYLES} main { font-family: Late, serif }` });
    const { width } = await page.locator("a").boundingBox();
    expect(await cutPartsAt(page, width + 1)).toBe("");
    await page.evaluate(async () =>
      document.fonts.add(await new FontFace("Late", "local('DejaVu Sans Mono')").load()),
    );
    expect(await cutPartsAt(page, width + 1)).toBe("middle");
  });
});

test.each([false, true])("the accessible name is unbroken, fit: %s", async (fit) => {
  const page = await open(
    <UrlBadge url="https://example.com/docs/שלום/start" fit={fit} icon="x" />,
  );
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  expect(nodes.find((node) => node.role.value === "link").name.value).toBe(
    "example.com/docs/שלום/start",
  );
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
