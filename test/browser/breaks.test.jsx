// Where the lines of a badge that wraps break, and how narrow a table or a flex row may make it.
import { describe, expect, test } from "vitest";
import { readLinks } from "../../packages/core/test/everydayLinks.js";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { UrlBadge as LiteBadge } from "../../packages/react/dist/lite.js";
import { anyUrl, sample } from "./generatedBadges.js";
import { accessibleName, setUpBrowser, STYLES } from "./harness.js";
import { icon } from "./places.jsx";
import { RESETS } from "./resets.js";

const { engines, open: openInChromium } = setUpBrowser();
const PROSE = `${STYLES} body { margin: 0; font: 16px/1.5 Inter } p { margin: 0 }`;
const EVERYDAY = readLinks("everyday").map(({ url }) => url);
const GENERATED = sample(anyUrl, 60);
const LONG_HOST = "https://login.accounts.bank.example.securepayments.test/a";

/** It has seams, and a host and a word that are long enough to break anywhere. */
const BROKEN = "accounts.securepayments.example/docs/set_up/a1b2c3d4e5f6a7b8c9d0e1f2a3";
const PAGES = [["no reset", ""], ...RESETS];

const KINDS = [
  (url) => <LiteBadge url={url} />,
  (url) => <UrlBadge url={url} wrap strategy="smart" />,
  (url) => <UrlBadge url={url} wrap strategy="smart" fit />,
  (url) => <UrlBadge url={url} wrap only="path" ellipsis="…" />,
  (url) => <UrlBadge url={url} wrap icon={icon} endIcon={icon} />,
  (url) => <UrlBadge url={url} wrap label="The notes of the quarterly meeting" />,
  // In a crowded flex row, Firefox would break a word of this label that is longer than the host.
  (url) => <UrlBadge url={url} wrap label="A map of the way to the top" withHost icon={icon} />,
];
const badgesOf = (urls) => urls.flatMap((url) => KINDS.map((kind) => kind(url)));

/** Runs in the page: each paragraph's lines, with a `@` for an icon. */
function readLines(paragraphs) {
  return paragraphs.map((paragraph) => {
    const lines = [];
    let lastMiddle = -Infinity;
    const add = (character, rects) => {
      const { top, bottom } = [...rects].findLast(({ width }) => width > 0.5) ?? {};
      if ((top + bottom) / 2 > lastMiddle + 12) {
        lastMiddle = (top + bottom) / 2;
        lines.push("");
      }
      lines.push(lines.pop() + character);
    };
    const range = new Range();
    const walker = document.createTreeWalker(paragraph);
    for (let node; (node = walker.nextNode());) {
      if (node.tagName === "svg") add("@", node.getClientRects());
      for (const { 0: character, index } of node.data?.matchAll(/[^\u2060]/gu) ?? []) {
        range.setStart(node, index);
        range.setEnd(node, index + character.length);
        add(character, range.getClientRects());
      }
    }
    return lines;
  });
}

/** Chinese, Japanese, Korean and Thai break between letters, as they do in any text. */
const LETTER = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}\d]/u;
const isInWord = (line, next) =>
  LETTER.test(line.at(-1)) && LETTER.test(next[0]) && !/%2[0f]$/i.test(line);
/** Such a line had a better place to break. A host's dots are none. */
const TWO_WORDS = /\S [^ ]|[\p{L}\d](?:[/?#&=_…]|\.\.\.)[\p{L}\d]|[a-z]-[a-z]/iu;

/** Too long for a phone, and so broken anywhere. */
const LONG_WORD = /[^\s/]{25}/;

/** What a reader would trip over, where one line ends and the next starts. */
function faultBetween(line, next) {
  if (!TWO_WORDS.test(line)) return undefined;
  if (isInWord(line, next)) return "word";
  if (line.endsWith(".") && next.startsWith(".")) return "ellipsis";
  if (/[(@]$/.test(line)) return "start";
  // Firefox breaks after Thai despite any glue.
  if (/^(@?\)|\.$)/.test(next) && !/\p{sc=Thai}$/u.test(line)) return "end";
}

describe.each(engines)("in %s", (_, open) => {
  async function linesIn(sentences) {
    const page = await open(
      sentences.map(([badge, width], i) => (
        <p key={i} style={{ width }}>
          Have a look ({badge}).
        </p>
      )),
      { css: PROSE },
    );
    return page.$$eval("p", readLines);
  }

  test.each([
    ["everyday links", EVERYDAY],
    ["generated URLs", GENERATED],
  ])("%s break between words, at 200 to 400 px", async (_, urls) => {
    const sentences = await linesIn(
      badgesOf(urls).map((badge, i) => [badge, 200 + ((i * 37) % 201)]),
    );
    const faults = sentences.flatMap((lines) =>
      lines.slice(1).flatMap((next, i) => {
        const fault = faultBetween(lines[i], next);
        return fault ? `${fault}: ${lines[i]} | ${next}` : [];
      }),
    );
    expect(faults).toEqual([]);
    expect(sentences.filter((lines) => lines.length > 1).length).toBeGreaterThan(urls.length * 5);
  });

  test("a date is not broken into another", async () => {
    const url = "https://www.nytimes.com/2015/12/21/technology/a-story.html";
    const widths = Array.from({ length: 100 }, (_, i) => 200 + 2 * i);
    const sentences = await linesIn(widths.map((width) => [KINDS[2](url), width]));
    const numbers = sentences.flat().flatMap((line) => line.match(/\d+/g) ?? []);
    expect(new Set(numbers)).toEqual(new Set(["2015", "12", "21"]));
  });

  test.each([
    ["bank.example.securepayments.test", 300],
    ["login.accounts.bank.example.securepayments.test", 420],
  ])("%s stays whole on a line that can hold it", async (host, narrowest) => {
    const widths = Array.from({ length: 30 }, (_, i) => narrowest + 4 * i);
    const sentences = await linesIn(
      widths.flatMap((width) =>
        [0, 1, 2, 6].map((kind) => [KINDS[kind](`https://${host}/a`), width]),
      ),
    );
    expect(sentences.filter((lines) => !lines.some((line) => line.includes(host)))).toEqual([]);
  });

  const CROWDS = {
    "a greedy cell": (badge) => (
      <table>
        <tbody>
          <tr>
            <td>{badge}</td>
            <td style={{ width: "100%" }}>Notes</td>
          </tr>
        </tbody>
      </table>
    ),
    "a cell of prose": (badge) => (
      <table>
        <tbody>
          <tr>
            <td>{badge}</td>
            <td>{"Some words of prose. ".repeat(99)}</td>
          </tr>
        </tbody>
      </table>
    ),
    "a flex row": (badge) => (
      <div style={{ display: "flex" }}>
        {badge}
        <div>{"Some words of prose. ".repeat(99)}</div>
      </div>
    ),
  };

  test.each(Object.keys(CROWDS))("%s narrows it to a word, and no further", async (crowd) => {
    const page = await open(
      badgesOf([...EVERYDAY.slice(0, 30), ...GENERATED.slice(0, 15)]).map((badge, i) => (
        <div key={i} style={{ width: 600 }}>
          {CROWDS[crowd](badge)}
        </div>
      )),
      { css: PROSE },
    );
    const badges = await page.$$eval(".url-badge", readLines);
    const breaksShortWord = (lines) =>
      lines.slice(1).some((next, i) => isInWord(lines[i], next) && !LONG_WORD.test(lines.join("")));
    expect(badges.filter(breaksShortWord).map((lines) => lines.join("|"))).toEqual([]);
    const heights = badges.map((lines) => lines.length).sort((a, b) => a - b);
    expect(heights[heights.length >> 1]).toBeLessThanOrEqual(5);
  });

  test("a page's word-break moves no break in a URL, and still reaches a label", async () => {
    const badges = [...EVERYDAY.slice(0, 20), LONG_HOST].flatMap((url) =>
      KINDS.slice(0, 5).map((kind) => kind(url)),
    );
    const linesWith = async (wordBreak) => {
      const page = await open(
        <div style={{ width: 280, wordBreak }}>
          {badges.map((badge, i) => (
            <div key={i}>
              {CROWDS["a greedy cell"](badge)}
              <p>{badge}</p>
            </div>
          ))}
          <LiteBadge url="a.test" label="Notes" />
        </div>,
        { css: `${PROSE} td + td { word-break: normal }` },
      );
      const labels = await page.$$eval("[data-part=label]", (all) =>
        all.map((label) => getComputedStyle(label).wordBreak),
      );
      expect(labels).toEqual([wordBreak]);
      return page.$$eval("[data-part=text]", readLines);
    };
    const expected = await linesWith("normal");
    for (const value of ["break-word", "break-all"])
      expect(await linesWith(value)).toEqual(expected);
  });

  test.each(["break-word", "break-all"])(
    "with %s, a host beside a label stays whole",
    async (value) => {
      const page = await open(
        <div style={{ width: 280, wordBreak: value }}>
          {CROWDS["a greedy cell"](KINDS[6]("https://docs.example.com/a"))}
        </div>,
        { css: PROSE },
      );
      expect(await page.$$eval("[data-part=host]", readLines)).toEqual([["docs.example.com"]]);
    },
  );

  test("it widens no chat bubble on a phone", async () => {
    const awkward = [
      `https://a.test/get?id=${"k3Jd9Qw7Lm".repeat(30)}`,
      `https://a.test/${"%2F".repeat(60)}`,
      `https://a.test/${"東京の天気予報".repeat(9)}`,
      `https://a.test/${"שלום/עולם".repeat(9)}`,
      `https://a.test/${"אבגדהוזחטי".repeat(9)}`,
      `https://a.test/${"1234567890-".repeat(9)}`,
      `https://a.test/${"a,b;c:".repeat(20)}`,
      `mailto:${"alexandra.richardson".repeat(3)}@example.com`,
      LONG_HOST,
    ];
    const badges = [
      ...badgesOf([...awkward, ...EVERYDAY, ...GENERATED]),
      ...awkward.map((url) => <UrlBadge key={url} url={url} label={url} wrap withHost />),
    ];
    const page = await open(
      badges.map((badge, i) => (
        <section key={i} style={{ display: "flex", gap: 8, width: 320 }}>
          <div style={{ flex: "none", width: 32 }} />
          <p style={{ padding: 12 }}>See {badge}.</p>
        </section>
      )),
      { css: PROSE },
    );
    const widened = await page.$$eval("section", (rows) =>
      rows.filter((row) => row.scrollWidth > 320).map((row) => row.textContent),
    );
    expect(widened).toEqual([]);
  });

  test.each(PAGES)(
    "with %s, breaks leave no trace in its text, a copy or a search",
    async (_, css) => {
      const page = await open(
        <p style={{ width: 200 }}>
          <UrlBadge url={BROKEN} wrap fit />
        </p>,
        { css: STYLES + css },
      );
      const traces = await page.evaluate((text) => {
        const paragraph = document.querySelector("p");
        const isFound = window.find(text);
        getSelection().selectAllChildren(paragraph);
        return [paragraph.textContent, getSelection().toString().trim(), isFound];
      }, BROKEN);
      expect(traces).toEqual([BROKEN, BROKEN, true]);
    },
  );
});

test.each(PAGES)("with %s, breaks leave no trace in its name", async (_, css) => {
  const inNewTab = ({ children, ...props }) => <a {...props}>{children} (new tab)</a>;
  const badge = (props) => <UrlBadge url={BROKEN} wrap fit {...props} />;
  const names = [
    [badge(), BROKEN],
    [badge({ render: inNewTab }), `${BROKEN} (new tab)`],
    [badge({ label: BROKEN }), BROKEN],
    [badge({ label: "Notes", withHost: true }), `Notes ${BROKEN.split("/")[0]}`],
    [<a href="/card">{badge({ link: false, title: "" })}</a>, BROKEN],
  ];
  for (const [element, name] of names) {
    expect(await accessibleName(await openInChromium(element, { css: STYLES + css }))).toBe(name);
  }
});
