// A design system sets its own heights, fonts and icons.
import { describe, expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { setUpBrowser, STYLES } from "./harness.js";
import { differencesInPairs, inkOfSections } from "./pixels.js";
import { icon } from "./places.jsx";

const { engines } = setUpBrowser();
const BARE = `${STYLES} main { display: grid; grid-template-columns: 300px 300px }
  section { box-sizing: border-box; height: 60px; padding: 10px; font: 19px/0 "DejaVu Sans Mono" }
  .url-badge { font-size: 1em; background: none; border: 0; padding: 0; vertical-align: top }`;

/** Each pair of badges lies side by side. */
const inSections = (pairs) =>
  pairs.flat().map((props, i) => (
    <section key={i}>
      <UrlBadge url="gj.py/Ågj" {...props} />
    </section>
  ));

describe.each(engines)("in %s", (_, open) => {
  test("a min-height leaves the text in the pill's middle", async () => {
    const kinds = [{}, { url: "a.test/".repeat(9) }, { label: "Notes" }, { icon }, { icon: "@" }];
    const pairs = kinds.map((props) => [
      { ...props, style: { lineHeight: "24px", minHeight: 36 } },
      { ...props, style: { lineHeight: "24px", paddingBlock: 6 } },
    ]);
    const page = await open(inSections(pairs), { css: BARE });
    expect(await differencesInPairs(page)).toEqual(kinds.map(() => 0));
    expect(Math.min(...(await inkOfSections(page)).map(({ right }) => right))).toBeGreaterThan(50);
  });

  test("a wrapped svg gets 1em, unless it has a size of its own", async () => {
    const viewBox = "0 0 1 1";
    const sizes = [
      [{ viewBox }, 19],
      [{}, 19],
      [{ viewBox, width: 24, height: 24 }, 24],
      [{ viewBox, height: 10 }, 10],
      [{ viewBox, style: { width: 10 } }, 10],
      [{ viewBox, style: { height: 24 } }, 24],
    ];
    const wrapped = ([props]) => ({
      icon: (
        <span>
          <svg {...props} />
        </span>
      ),
    });
    const page = await open(inSections(sizes.map(wrapped)), { css: BARE });
    const drawn = await page.$$eval("svg", (all) =>
      all.map((svg) => [svg.clientWidth, svg.clientHeight]),
    );
    expect(drawn).toEqual(sizes.map(([, size]) => [size, size]));
  });

  test.each(["<!doctype html>", ""])(
    "on a tight line, what is cut keeps its glyphs and shows no second line, with the doctype %j",
    async (doctype) => {
      const cut = [
        [{ label: "ÅgjpyÅgjpyÅgjpyÅgjpyÅgjpy" }, "ÅgjpyÅgjp…"],
        [{ url: "llllllllll.llllllllll.gjpy.test" }, "…gjpy.test"],
        [{ url: "gj.py/llllllllll/llllllllll/gjp" }, "gj.py/…gjp"],
        [{ url: "www.g.test/llllllllll/gj" }, "g.test/…gj"],
      ];
      const style = { lineHeight: 1, maxWidth: "10.5ch" };
      const pairs = cut.map(([props, text]) => [
        { ...props, style },
        { text, style, className: "unclipped" },
      ]);
      const page = await open(inSections(pairs), {
        doctype,
        css: `${BARE} main { --url-badge-host-weight: 400 }
          @layer reset { .unclipped [aria-hidden] { display: none !important } .unclipped * { overflow: visible !important } }`,
      });
      const differences = await differencesInPairs(page);
      expect(differences.map((pixels) => (pixels > 2 ? pixels : 0))).toEqual(cut.map(() => 0));
    },
  );

  test("a label is never blank, whatever box it is and however wide", async () => {
    const labels = ["inline", "inline-block", "inline-flex", "block"].map((display) => ({
      label: <span style={{ display, whiteSpace: "nowrap" }}>{"Notes ".repeat(20)}</span>,
    }));
    const inks = await inkOfSections(await open(inSections(labels), { css: BARE }));
    expect(inks.map(({ right }) => right > 200)).toEqual(labels.map(() => true));
  });

  test.each(["host", "end"])(
    "a larger font in the %s keeps a squeezed text in its line",
    async (part) => {
      const urls = ["hh.nu/HH", `hh.nu/${"H.".repeat(30)}H`, `${"h.".repeat(30)}nu/HH`];
      const page = await open(inSections(urls.map((url) => ({ url, fit: true }))), {
        css: `${BARE} .url-badge { color: blue } [data-part=${part}] { font-size: 1.4em }`,
      });
      const [whole, ...squeezed] = (await inkOfSections(page)).map(({ lowestBlue }) => lowestBlue);
      expect(whole).toBeGreaterThan(0);
      for (const bottom of squeezed) expect(Math.abs(bottom - whole)).toBeLessThanOrEqual(3);
    },
  );
});
