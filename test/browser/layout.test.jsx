import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { accessibleName, axeViolations, setUpBrowser, STYLES } from "./harness.js";
import { inCell } from "./places.jsx";
import { inkOfSections } from "./pixels.js";

const { open } = setUpBrowser();
const icon = <svg viewBox="0 0 1 1" />;

describe.each([
  ["no more", {}],
  ["a picture", { icon }],
  ["a text icon", { endIcon: "\xa0" }],
  ["a flex class", { className: "flex" }],
  ["a centring flex class and a picture", { className: "flex centre", icon }],
  ["a label", { label: "HHH ".repeat(30) }],
  ["a label and a host", { label: "HHH", withHost: true }],
  ["a tight line", { className: "tight" }],
  ["a label on a tight line", { className: "tight", label: "HHH" }],
])("with %s", (_, props) => {
  test.each([200, 1200])("the text sits on the baseline at %i px", async (width) => {
    const page = await open(
      <section style={{ width, whiteSpace: "nowrap" }}>
        <span style={{ color: "red" }}>H</span>
        <UrlBadge url={`hhh.nu/${"H".repeat(40)}`} size="lg" {...props} />
      </section>,
      {
        css: `${STYLES} body { font: 20px "DejaVu Sans" } [data-part=host], [data-part=label] { color: blue }
          .flex { display: inline-flex } .centre { align-items: center } .tight { line-height: 1 }`,
      },
    );
    const [{ lowestRed, lowestBlue }] = await inkOfSections(page);
    expect(lowestBlue).toBeGreaterThan(0);
    expect(Math.abs(lowestRed - lowestBlue)).toBeLessThanOrEqual(1);
  });
});

test.each([
  [{ label: "Notes" }, "Notes"],
  [{ label: "Notes", withHost: true, icon: "x" }, "Notes example.com"],
  [{ style: { maxWidth: 90 } }, "example.com/docs"],
])("with %j the name is %s", async (props, name) => {
  const page = await open(<UrlBadge url="example.com/docs" {...props} />);
  expect(await accessibleName(page)).toBe(name);
});

test("a label in a table adds nothing to the name", async () => {
  const page = await open(inCell(<UrlBadge url="example.com" label="Notes" />));
  expect(await accessibleName(page)).toBe("Notes");
});

test("Tab reaches a link and skips other text, and Enter follows it", async () => {
  const page = await open(["not a url", "#top"].map((url) => <UrlBadge key={url} url={url} />));
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/#top$/);
  expect(page.url()).toContain("#top");
});

test("text that render adds is in the name", async () => {
  const inNewTab = ({ children, ...props }) => <a {...props}>{children} (opens in a new tab)</a>;
  const page = await open(<UrlBadge url="example.com/docs" render={inNewTab} />);
  expect(await accessibleName(page)).toBe("example.com/docs (opens in a new tab)");
  expect(await axeViolations(page)).toEqual([]);
});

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
