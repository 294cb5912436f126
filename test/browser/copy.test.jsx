import { expect, test } from "vitest";
import { formatUrlBadge, UrlBadge } from "../../packages/react/dist/index.js";
import { bundle } from "../bundle.js";
import { LONG_URL, setUpBrowser, STYLES } from "./harness.js";

const { engines, open } = setUpBrowser();
const { Firefox: openInFirefox } = Object.fromEntries(engines);
const script = bundle(
  `import { copyFullUrls } from "./packages/react/dist/index.js"; Object.assign(window, { copyFullUrls, stopCopying: copyFullUrls() }); delete URL.canParse;`,
);
const badge = <UrlBadge url={LONG_URL} />;

function openWith(content, openPage = open) {
  return openPage(
    <>
      <div id="source">{content}</div>
      <textarea />
      <div id="rich" contentEditable />
    </>,
    { script, css: `${STYLES} .caps { text-transform: uppercase }`, csp: "style-src 'self'" },
  );
}

const selectAll = (page) =>
  page.$eval("#source", (source) => getSelection().selectAllChildren(source));

async function copyAndPaste(page) {
  await page.keyboard.press("Control+C");
  for (const target of ["textarea", "#rich"]) await page.press(target, "Control+V");
  return page.inputValue("textarea");
}

test.each([
  [
    "a sentence",
    <>
      See {badge}, then {badge}.
    </>,
    `See ${LONG_URL}, then ${LONG_URL}.`,
  ],
  [
    "badges that wrap",
    <>
      See <UrlBadge url={LONG_URL} wrap icon="@" />, or{" "}
      <UrlBadge url={LONG_URL} wrap label="this" />.
    </>,
    `See ${LONG_URL}, or this.`,
  ],
  [
    "line breaks",
    <>
      <p>
        One
        <br />
        {badge}
      </p>
      <pre>
        {"a\n  b "}
        {badge}
      </pre>
    </>,
    `One\n${LONG_URL}\n\na\n  b ${LONG_URL}`,
  ],
  [
    "table cells",
    <table>
      <tbody>
        <tr>
          <td>a</td>
          <td>{badge}</td>
        </tr>
      </tbody>
    </table>,
    `a\t${LONG_URL}`,
  ],
  [
    "a label that is its own address",
    <>
      a <UrlBadge url="mailto:sam@a.test?subject=Hi" label="sam@a.test" withHost /> b
    </>,
    "a sam@a.test b",
  ],
  [
    "fit and an icon",
    <>
      a <UrlBadge url={LONG_URL} fit icon="x" /> b
    </>,
    `a ${LONG_URL} b`,
  ],
  [
    "a label",
    <>
      a <UrlBadge url={LONG_URL} label="Notes" fit /> b
    </>,
    "a Notes b",
  ],
  [
    "no link and no title",
    <>
      a <UrlBadge url={LONG_URL} link={false} title="" />
    </>,
    `a ${LONG_URL}`,
  ],
  [
    "credentials",
    <>
      a <UrlBadge url="https://user:secret@example.com/a" />
    </>,
    "a https://example.com/a",
  ],
  ["capitals", <p className="caps">{badge}</p>, LONG_URL],
  [
    "a hidden badge",
    <>
      a {badge}
      <UrlBadge url="x.test" hidden />
    </>,
    `a ${LONG_URL}`,
  ],
])("copies %s", async (_, content, text) => {
  const page = await openWith(content);
  await selectAll(page);
  expect((await copyAndPaste(page)).trimEnd()).toBe(text);
});

test("a rich paste keeps formatting and gets one working link for each badge", async () => {
  const page = await openWith(
    <p>
      <b>See</b> {badge} and <UrlBadge url="/docs" label="Docs" />
    </p>,
  );
  await selectAll(page);
  await copyAndPaste(page);
  expect(await page.innerText("#rich b")).toBe("See");
  expect(
    await page.$$eval("#rich a", (links) =>
      links.map((a) => [a.getAttribute("href"), a.textContent]),
    ),
  ).toEqual([
    [LONG_URL, LONG_URL],
    [new URL("/docs", page.url()).href, "Docs"],
  ]);
});

test("a partly selected badge copies whole, and the page and selection are as before", async () => {
  const page = await openWith(<>See {badge} now</>);
  await page.$eval("#source", (source) =>
    getSelection().setBaseAndExtent(
      source.querySelector("[data-part=host]").nextSibling,
      3,
      source,
      0,
    ),
  );
  const snapshot = () =>
    page.$eval("#source", (source) => [
      source.innerHTML,
      `${getSelection()}`,
      getSelection().direction,
    ]);
  const before = await snapshot();
  await page.keyboard.press("Control+C");
  expect(await snapshot()).toEqual(before);
  expect(await copyAndPaste(page)).toBe(`See ${LONG_URL}`);
  expect(page.problems).toEqual([]);
});

test("leaves alone a selection that ends at a badge's edge", async () => {
  const page = await openWith(<>See {badge}</>);
  await page.$eval("#source", (source) =>
    getSelection().setBaseAndExtent(source, 0, source.querySelector("a"), 0),
  );
  expect((await copyAndPaste(page)).trim()).toBe("See");
});

test("stops when removed", async () => {
  const page = await openWith(<>See {badge} now</>);
  await page.evaluate(() => window.stopCopying());
  await selectAll(page);
  expect(await copyAndPaste(page)).toBe(`See ${formatUrlBadge(LONG_URL)} now`);
});

/** Its shadow roots have no selection, and `getComposedRanges` takes roots and refuses options. */
async function openAsSafari17(...args) {
  const page = await open(...args);
  await page.evaluate(() => {
    const { getComposedRanges } = Selection.prototype;
    delete ShadowRoot.prototype.getSelection;
    Selection.prototype.getComposedRanges = function (...shadowRoots) {
      if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError();
      return getComposedRanges.call(this, { shadowRoots });
    };
  });
  return page;
}

test.each([
  ["Chromium", "closed", "its root", open],
  ["Chromium", "open", "the document", open],
  ["Chromium with Safari 17's selection", "open", "its root", openAsSafari17],
  ...(openInFirefox ? [["Firefox", "open", "its root", openInFirefox]] : []),
])(
  "%s copies from a shadow tree that is %s, listening on %s",
  async (_, mode, listener, openPage) => {
    const page = await openWith(<p>See {badge} now</p>, openPage);
    await page.$eval(
      "#source",
      (source, [mode, listener]) => {
        const paragraph = source.firstChild;
        const root = source.attachShadow({ mode });
        root.append(paragraph);
        if (listener === "its root") {
          window.stopCopying();
          window.copyFullUrls(root);
        }
        getSelection().setBaseAndExtent(paragraph.firstChild, 0, paragraph.lastChild, 4);
      },
      [mode, listener],
    );
    await page.keyboard.down("Control");
    await page.keyboard.press("c");
    await page.focus("textarea");
    await page.keyboard.press("v");
    expect(await page.$eval("textarea", (field) => field.value)).toBe(`See ${LONG_URL} now`);
  },
);
