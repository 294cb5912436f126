import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { setUpBrowser, STYLES } from "../harness.js";
import { CONTAINED, SHARED_LINE, WIDE } from "./layouts.jsx";
import { sketch } from "./sketch.js";

const { open } = setUpBrowser();
const LAYOUTS = Object.entries({ ...CONTAINED, ...WIDE, ...SHARED_LINE });
const WIDTHS = [375, 1024];
const KEY = `What Chromium draws, at 7 px a character. CONTRIBUTING.md says how to update this.
[ ] are a badge's edges, * is an icon, and | starts a table's next column.
`;

/** By width, and then by the layout's name. */
const drawn = {};

beforeAll(async () => {
  const css = STYLES + readFileSync(new URL("layouts.css", import.meta.url), "utf8");
  for (const width of WIDTHS) {
    const page = await open(
      LAYOUTS.map(([name, layout]) => <section key={name}>{layout}</section>),
      { css, viewport: { width, height: 800 } },
    );
    const sketches = await sketch(page);
    drawn[width] = Object.fromEntries(LAYOUTS.map(([name], i) => [name, sketches[i]]));
  }
});

function entryOf(name, width) {
  const { lines, scrolls, overlaps } = drawn[width][name];
  const heading = [`${width} px`, scrolls && "scrolls", overlaps && "overlaps"].filter(Boolean);
  return [heading.join(", "), ...lines.map((line) => `  ${line}`)];
}

test("common layouts are drawn as recorded", async () => {
  const entries = LAYOUTS.flatMap(([name]) => [
    `\n## ${name}`,
    ...WIDTHS.flatMap((width) => entryOf(name, width)),
  ]);
  await expect(`${KEY}${entries.join("\n")}\n`).toMatchFileSnapshot("layouts.txt");
});

// These hold whatever the record says.
describe.each(WIDTHS)("at %i px", (width) => {
  test.each(Object.keys(CONTAINED))("%s: nothing scrolls or overlaps", (name) => {
    expect(drawn[width][name]).toMatchObject({ scrolls: false, overlaps: false });
  });

  test.each(Object.keys(WIDE))("%s: nothing overlaps", (name) => {
    expect(drawn[width][name].overlaps).toBe(false);
  });

  test("every badge is one line high", () => {
    expect(LAYOUTS.filter(([name]) => drawn[width][name].tallestBadge > 25)).toEqual([]);
  });
});
