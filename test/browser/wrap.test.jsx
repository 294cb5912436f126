// A badge with `wrap` is inline text, and has a plain link's manners in a sentence.
import { describe, expect, test } from "vitest";
import { formatUrlBadge, UrlBadge } from "../../packages/react/dist/index.js";
import { BARCODE, isTrueTo, readSections } from "./barcode.js";
import { anyUrl, sample } from "./generatedBadges.js";
import { LONG_URL, setUpBrowser, STYLES } from "./harness.js";
import { differencesInPairs, pixelsOfSections } from "./pixels.js";
import { icon, inCell } from "./places.jsx";

const { engines } = setUpBrowser();
const PROSE = `${STYLES} body { margin: 0; font: 16px/1.5 Inter } p { margin: 0 }`;
const DECEPTIVE = "https://bank.example.secure-pay.test/login";
const ICONS = { icon, endIcon: icon };
const SIZES = ["sm", "md", "lg"];
const LOOKS = ["soft", "outline", "plain"].flatMap((variant) =>
  SIZES.map((size) => ({ variant, size })),
);
/** WebKit has no such mode. */
const FORCED_COLOURS = {
  Chromium: { forcedColors: "active" },
  Firefox: { preferences: { "browser.display.document_color_use": 2 } },
};

const Wrapping = (props) => <UrlBadge url={LONG_URL} wrap {...props} />;
const widthsFrom = (first, count, step) =>
  Array.from({ length: count }, (_, i) => first + i * step);

/** Runs in the page: the things in each paragraph, by the line that each starts and ends on. */
function partedNeighbours(paragraphs) {
  const linesOf = (node) => {
    const range = new Range();
    range.selectNodeContents(node);
    const rects = [...(node.tagName === "svg" ? node : range).getClientRects()];
    return rects.filter(({ width }) => width > 1).map(({ top, bottom }) => (top + bottom) / 2);
  };
  return paragraphs.flatMap((p) => {
    const inside = p.querySelectorAll("svg, [data-part=text], [data-part=label]");
    const things = [p.firstChild, ...inside, p.lastChild].map(linesOf);
    const isParted = things.slice(1).some(([start], i) => Math.abs(start - things[i].at(-1)) > 10);
    return isParted ? p.outerHTML : [];
  });
}

describe.each(engines)("in %s", (engine, open) => {
  test("a 100 px paragraph holds it, and so does a column of that fixed width", async () => {
    const kinds = [
      ...[LONG_URL, `a.test/${"W".repeat(99)}`, `a.test/${"%2F".repeat(30)}`, "!".repeat(60)],
      ...[`mailto:${"w".repeat(40)}@a.test`, `a.test/${"👩‍🚀".repeat(30)}`, ...sample(anyUrl, 30)],
    ].flatMap((url) => [
      { url: url + "-and-more".repeat(2), strategy: "smart", fit: true },
      { url, size: "lg", ...ICONS },
      { url, label: "W".repeat(30), withHost: true, icon },
    ]);
    const page = await open(
      kinds.flatMap((props, i) => (
        <div key={i} style={{ width: 100 }}>
          <p>
            <Wrapping {...props} />
          </p>
          {!props.label && inCell(<Wrapping {...props} />)}
        </div>
      )),
      { css: `${PROSE} table { width: 100%; table-layout: fixed }` },
    );
    const boxes = await page.$$eval("main > div", (boxes) =>
      boxes.map((box) => ({
        text: box.firstChild.textContent,
        width: box.scrollWidth,
        lines: Math.round(box.firstChild.offsetHeight / 24),
      })),
    );
    expect(boxes.filter(({ width }) => width > 100)).toEqual([]);
    expect(boxes.filter(({ text, lines }) => text.length > 20 && lines < 2)).toEqual([]);
  });

  test("a bracket, a comma and its icons stay beside its text", async () => {
    const url = "a.test/docs-and-more";
    const kinds = [
      {},
      ICONS,
      { label: "Some notes", ...ICONS },
      { url: "a.test/東京の", ...ICONS },
    ];
    const page = await open(
      kinds.flatMap((props, i) =>
        widthsFrom(160, 80, 3).map((width) => (
          <p key={`${i} ${width}`} style={{ width }}>
            {"See this and that ("}
            <Wrapping url={url} {...props} />
            {"), and"}
          </p>
        )),
      ),
      { css: PROSE },
    );
    expect(await page.$$eval("p", partedNeighbours)).toEqual([]);
  });

  test("its broken edges are open", async () => {
    const page = await open(
      <section>
        <Wrapping url={DECEPTIVE} variant="outline" />
      </section>,
      {
        css: `${PROSE} section { width: 200px; padding: 4px; --url-badge-color: transparent; --url-badge-border-color: black; --url-badge-radius: 0 }`,
      },
    );
    const [{ data, width }] = await pixelsOfSections(page);
    // With no text, a line across the first or the second line's middle meets only upright edges.
    const edgesAt = (y) =>
      Array.from({ length: width }, (_, x) => x).filter((x) => data[4 * (y * width + x)] < 160);
    const [first, second] = [16, 40].map(edgesAt);
    expect(first).toEqual([4]);
    expect(second.length).toBeGreaterThan(0);
    expect(Math.min(...second)).toBeGreaterThan(50);
  });

  test("a row that ends in an ellipsis shows it as far as it fits", async () => {
    const widths = widthsFrom(120, 8, 30);
    const page = await open(
      widths.map((width) => (
        <section key={width} style={{ width }}>
          see:
          <Wrapping url={DECEPTIVE} variant="plain" link={false} />
        </section>
      )),
      {
        css: `${STYLES + BARCODE} section { height: 28px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }`,
      },
    );
    (await readSections(page)).forEach((text, i) => {
      const whole = `see:${formatUrlBadge(DECEPTIVE)}`;
      expect(isTrueTo(whole, text), text).toBe(true);
      expect(text.length).toBeGreaterThanOrEqual(Math.min(whole.length, widths[i] / 8 - 2));
    });
  });

  test.skipIf(engine === "WebKit").each([{}, ICONS])(
    "in an editor, the right arrow key moves past it: %#",
    async (props) => {
      const page = await open(
        <p contentEditable suppressContentEditableWarning>
          {"See "}
          <span contentEditable={false}>
            <Wrapping {...props} />
          </span>
          {" and more"}
        </p>,
        { css: PROSE },
      );
      await page.$eval("p", (p) => {
        p.focus();
        getSelection().collapse(p.firstChild, 3);
      });
      for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowRight");
      await page.keyboard.type("X");
      expect(await page.$eval("p", (p) => p.lastChild.textContent)).toMatch(/^ a?n?X/);
    },
  );

  const palettes = [["the page's", {}]];
  if (engine in FORCED_COLOURS) palettes.push(["forced", FORCED_COLOURS[engine]]);

  test.each(palettes)(
    "on one line it looks like the default, in %s colours",
    async (palette, options) => {
      const variables = {
        "--url-badge-color": "navy",
        "--url-badge-host-color": "maroon",
        "--url-badge-host-weight": 900,
        "--url-badge-background": "yellow",
        "--url-badge-border-color": "green",
        "--url-badge-radius": "3px",
        "--url-badge-padding": "1px 12px",
        "--url-badge-gap": "8px",
        "--url-badge-font-family": "DejaVu Sans Mono",
        "--url-badge-font-size": "15px",
      };
      const kinds = [
        ...LOOKS.flatMap((look) => [look, { ...look, ...ICONS }]),
        { label: "Notes" },
        { url: "a.test/1920x1080->a" },
        { url: "mailto:a@b.test", label: "a@b.test", withHost: true },
        { label: "Notes", withHost: true, icon: <b style={{ display: "block" }}>@</b> },
        { style: variables, ...ICONS },
      ];
      const page = await open(
        kinds.flatMap((props, i) =>
          [false, true].map((wrap) => (
            <p key={`${i} ${wrap}`}>
              <UrlBadge url="a.test/docs" {...props} wrap={wrap} />
            </p>
          )),
        ),
        { css: PROSE, ...options },
      );
      expect(await page.evaluate(`matchMedia("(forced-colors)").matches`)).toBe(
        palette === "forced",
      );
      const looks = await page.$$eval(".url-badge", (badges) =>
        badges.map((badge) => {
          const pill = badge.getBoundingClientRect();
          const range = new Range();
          const stylesOf = (element, names) => names.map((name) => getComputedStyle(element)[name]);
          const parts = [
            ...badge.querySelectorAll(
              "svg, [data-part=host]:not([data-text], [data-cut]), [data-part=label]:not(:has([data-part]))",
            ),
          ];
          return {
            styles: [
              stylesOf(badge, [
                "backgroundColor",
                "borderTop",
                "borderRadius",
                "paddingLeft",
                "textDecorationLine",
              ]),
              parts.map((part) =>
                stylesOf(part, ["color", "font", "fontVariantLigatures"])
                  .join()
                  .replace(/ \/ \S+/, ""),
              ),
            ],
            places: [
              pill.width,
              ...parts.flatMap((part) => {
                range.selectNodeContents(part.lastChild);
                const { left, top, bottom } = (
                  part.matches("svg") ? part : range
                ).getBoundingClientRect();
                return [left - pill.left, (top + bottom - pill.top - pill.bottom) / 2];
              }),
            ],
          };
        }),
      );
      kinds.forEach((props, i) => {
        const [usual, wrapping] = looks.slice(2 * i);
        const message = `kind ${i}: ${Object.keys(props)}`;
        expect(wrapping.styles, message).toEqual(usual.styles);
        const shifts = wrapping.places.map((place, k) => Math.abs(place - usual.places[k]));
        expect(Math.max(...shifts), message).toBeLessThan(2);
      });
    },
  );

  test("as a flex item it is drawn as the default badge is", async () => {
    const page = await open(
      LOOKS.flatMap((look, i) =>
        [false, true].map((wrap) => (
          <section key={`${i} ${wrap}`}>
            <UrlBadge url="a.test/docs" {...look} wrap={wrap} />
          </section>
        )),
      ),
      {
        css: `${PROSE} section { display: flex; width: 200px; height: 40px; --url-badge-color: transparent; --url-badge-background: black }`,
      },
    );
    // One row or column of pixels may round the other way.
    expect(Math.max(...(await differencesInPairs(page)))).toBeLessThan(35);
  });

  test.each(["Inter", "DejaVu Sans", "Noto Sans"])(
    "pills on neighbouring lines do not touch, in %s",
    async (font) => {
      const page = await open(
        LOOKS.map((look, i) => (
          <p key={i} style={{ width: 150 }}>
            <Wrapping {...look} {...ICONS} />
          </p>
        )),
        { css: `${PROSE} body { font-family: "${font}" }` },
      );
      // A font that is missing falls back with no error, but `local()` fails to load.
      const status = await page.evaluate(
        (name) =>
          new FontFace("probe", `local("${name}"), local("${name} Regular")`)
            .load()
            .then((face) => face.status, String),
        font,
      );
      expect(status).toBe("loaded");
      const gaps = await page.$$eval(".url-badge", (badges) =>
        badges.flatMap((badge) => {
          // With no padding, Chromium gives a box for each thing on a line.
          const boxes = [...badge.getClientRects()];
          return boxes
            .slice(1)
            .flatMap(({ top }, i) => (top - boxes[i].top > 10 ? top - boxes[i].bottom : []));
        }),
      );
      expect(gaps.length).toBeGreaterThan(LOOKS.length);
      expect(Math.min(...gaps)).toBeGreaterThan(0);
    },
  );

  test.each(["ltr", "rtl"])("its text keeps its order in a paragraph that is %s", async (dir) => {
    const urls = sample(anyUrl, 120);
    const page = await open(
      urls.map((url, i) => (
        <section key={i}>
          <Wrapping url={url} strategy="smart" maxLength={i % 2 ? 36 : 100} />
        </section>
      )),
      {
        dir,
        css: `${STYLES + BARCODE} section { width: 900px; height: 28px; direction: ${dir} } html { direction: ltr } .url-badge { background: none }`,
      },
    );
    const whole = (url) => formatUrlBadge(url, Infinity, { strategy: "smart" });
    const texts = await readSections(page);
    expect(texts.filter((text, i) => !isTrueTo(whole(urls[i]), text))).toEqual([]);
  });

  test("a relative link keeps its order, whatever its dir", async () => {
    const page = await open(
      <section>
        <Wrapping url="/docs/a" dir="rtl" variant="plain" link={false} />
      </section>,
      { css: `${STYLES + BARCODE} section { width: 300px; height: 28px }` },
    );
    expect(await readSections(page)).toEqual(["/docs/a"]);
  });

  test.each(["normal", "pre-wrap", "pre-line"])(
    "with white-space: %s, a stranger's label moves no host and turns no text around",
    async (whiteSpace) => {
      const texts = [
        ...["x\u2069\u2069\u202ey", "x\u2067y", "x\u2029\u202ey", "x\u0085\u202ey"],
        ...["\n", "\r", "\u2028", "\t", " ", "\xa0", "\u3000", " \u200b"].map(
          (blank) => `bank.example${blank.repeat(300)}x`,
        ),
      ];
      const labels = texts.flatMap((text) => [text, ["a", text], <b key="b">{text}</b>]);
      const page = await open(
        labels.map((label, i) => (
          <p key={i} style={{ whiteSpace, width: 600 }}>
            <i>See</i> <Wrapping url="a.test" label={label} withHost /> <i>one</i> <i>two</i>
          </p>
        )),
        { css: PROSE },
      );
      const disturbed = await page.$$eval("p", (paragraphs) =>
        paragraphs.flatMap((p) => {
          const lefts = [...p.querySelectorAll("i, [data-part=host]")].map((e) => e.offsetLeft);
          const isInOrder = lefts.every((left, i) => i === 0 || left > lefts[i - 1]);
          return isInOrder && p.offsetHeight < 30 ? [] : JSON.stringify(p.textContent.slice(0, 30));
        }),
      );
      expect(disturbed).toEqual([]);
    },
  );

  test("with withHost, no label has the host's weight or colour, on one line or not", async () => {
    const urls = ["a.test", "/out?to=https://evil.test", "mailto:a@b.test", "javascript:go()", ""];
    const page = await open(
      urls.flatMap((url) =>
        [true, false].map((wrap) => (
          <UrlBadge key={url + wrap} url={url} label={<b>bank.test</b>} withHost wrap={wrap} />
        )),
      ),
      { css: `${STYLES} main { --url-badge-host-color: red }` },
    );
    const looksOf = (selector) =>
      page.$$eval(selector, (parts) =>
        parts.map((part) => getComputedStyle(part)).map((s) => `${s.fontWeight} ${s.color}`),
      );
    expect(await looksOf("[data-part=label], b")).toEqual(Array(20).fill("400 rgb(0, 0, 0)"));
    expect(await looksOf("[data-part=host]:not(:empty)")).toEqual(
      Array(6).fill("600 rgb(255, 0, 0)"),
    );
  });

  test("it can be hidden, takes no hyphen, and is selected as its text", async () => {
    const page = await open(
      <p lang="en">
        See <Wrapping url="a.test/docs" {...ICONS} />
        <Wrapping hidden />.
      </p>,
      { css: `${PROSE} p { hyphens: auto }` },
    );
    const [found] = await page.$$eval("p", (paragraphs) =>
      paragraphs.map((p) => {
        getSelection().selectAllChildren(p);
        const [shown, hidden] = [...p.children].map((badge) => getComputedStyle(badge));
        return [getSelection().toString().trim(), shown.hyphens, hidden.display];
      }),
    );
    expect(found).toEqual(["See a.test/docs.", "manual", "none"]);
  });
});
