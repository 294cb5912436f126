// The markup of a badge that wraps, in both entries.
import { render, screen } from "@testing-library/react";
import fc from "fast-check";
import { createRef, lazy } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { prerender } from "react-dom/static";
import { describe, expect, test, vi } from "vitest";
import { describeLite } from "../../core/src/internal.js";
import { anyInput, webUrl } from "../../core/test/helpers.js";
import { formatUrlBadge, formatUrlBadges, isCut, UrlBadge } from "../src/index.js";
import * as lite from "../src/lite.js";

vi.mock("../../core/src/describeLite.ts", { spy: true });

const url = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";
const rootOf = (element) => render(element).container.firstElementChild;
const partsOf = (root) =>
  Array.from(
    root.querySelectorAll(":not(._ub-seam)"),
    (part) => `${part.dataset.part}: ${part.textContent}`,
  );

describe("wrap", () => {
  test.each([{}, { fit: true, maxLength: 30 }])(
    "holds only its text, its host and places to break: %j",
    (props) => {
      const root = rootOf(<UrlBadge url="a.test/docs/b" wrap {...props} />);
      expect(root).toHaveAttribute("data-wrap", "");
      expect(partsOf(root)).toEqual(["text: a.test/docs/b", "host: a.test"]);
    },
  );

  test("has the attributes and the text of a badge that does not", () => {
    const props = fc.record(
      {
        url: anyInput,
        maxLength: fc.nat(70),
        strategy: fc.constantFrom("balanced", "smart"),
        only: fc.constantFrom("host", "path"),
        label: fc.constantFrom("Notes", " "),
        text: fc.constantFrom("example.com/...", " "),
        withHost: fc.boolean(),
        stripWww: fc.boolean(),
        link: fc.boolean(),
        fit: fc.boolean(),
      },
      { requiredKeys: ["url"] },
    );
    const read = (element) => {
      const html = renderToStaticMarkup(element).replace(' data-wrap=""', "");
      return [html.split(">")[0], html.replace(/<[^>]*>/g, "")];
    };
    fc.assert(
      fc.property(props, (props) => {
        expect(read(<UrlBadge {...props} wrap />)).toEqual(read(<UrlBadge {...props} />));
      }),
    );
  });

  test("marks the host in a list's text", () => {
    const [text] = formatUrlBadges([url], 30);
    expect(partsOf(rootOf(<UrlBadge url={url} text={text} wrap />))).toEqual([
      `text: ${text}`,
      "host: preetsuthar.me",
    ]);
  });

  test("is named by its text and what render adds, and not by its icons", () => {
    const inNewTab = ({ children, ...props }) => <a {...props}>{children} (new tab)</a>;
    render(<UrlBadge url="a.test/b" wrap icon="[" endIcon="]" render={inNewTab} />);
    expect(screen.getByRole("link")).toHaveAccessibleName("a.test/b (new tab)");
  });
});

describe.each([
  ["a link", url],
  ["no link", "javascript:go()"],
])("with wrap and withHost on %s", (_, url) => {
  const TURNED = "Sign\u2069\u202e in";
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
  // A Server Component's element can reach the client in this form.
  const lazyNode = (node) => lazy(() => later({ default: node }));

  test.each([
    ["a promise", () => later(TURNED)],
    ["a lazy node", () => lazyNode(<b>{TURNED}</b>)],
    ["an element around a lazy node", () => <b>{lazyNode(TURNED)}</b>],
    ["an iterable", () => new Set([TURNED])],
    ["a promise of an iterable", () => later(new Set([<i key="i">{TURNED}</i>]))],
  ])("a label in %s loses its direction controls", async (_, labelOf) => {
    const { prelude } = await prerender(<UrlBadge url={url} label={labelOf()} wrap withHost />);
    expect(await new Response(prelude).text()).toContain(">Sign in<");
  });
});

test("a long word's front never parts a letter from its accents", () => {
  const label = `東${"\u0301".repeat(40)}${"e\u0301".repeat(30)}`;
  const root = rootOf(<lite.UrlBadge url={url} label={label} />);
  expect(root.querySelector("._ub-front").textContent).toBe("e\u0301".repeat(20));
});

test.each([
  [UrlBadge, { only: "host" }, "example.com"],
  [UrlBadge, { fit: true }, "example.com/a"],
  [UrlBadge, { label: "Notes", withHost: true }, "Notes example.com"],
  [lite.UrlBadge, {}, "example.com/a"],
])("stripWww changes only the text: %#", (Badge, props, text) => {
  const root = rootOf(<Badge url="https://www.example.com/a" stripWww {...props} />);
  expect(root.textContent).toBe(text);
  expect([root.href, root.title]).toEqual(Array(2).fill("https://www.example.com/a"));
  expect(root.getAttributeNames().join()).not.toMatch(/www|truncated/i);
});

test.each([
  ["https://www.a.test/about/www.b.test", { stripWww: true }, "a.test/about/www.b.test"],
  ["https://www.a.test/about/www.b.test", {}, "www.a.test/about/www.b.test"],
  ["http://www.a.test/?from=www.b.test", { exact: true }, "http://www.a.test/?from=www.b.test"],
  [
    "http://www.a.test/?from=www.b.test",
    { exact: true, stripWww: true },
    "http://a.test/?from=www.b.test",
  ],
])("with stripWww, a list's whole text is no cut: %s %o", (address, options, expected) => {
  const [text] = formatUrlBadges([address], 55, options);
  const root = rootOf(<UrlBadge url={address} text={text} stripWww wrap />);
  expect(root.textContent).toBe(expected);
  expect(root.hasAttribute("data-truncated")).toBe(false);
});

describe("lite", () => {
  test("exports a badge and a function", () => {
    expect(Object.keys(lite).sort()).toEqual(["UrlBadge", "formatUrlBadge"]);
    expect(lite.formatUrlBadge(url, 30)).toBe(formatUrlBadge(url, 30));
  });

  test("has the markup of wrap, for a web URL with an ASCII host", () => {
    const props = fc.record(
      {
        url: webUrl,
        maxLength: fc.option(fc.nat(70)),
        only: fc.constantFrom("host", "path", null),
        stripWww: fc.boolean(),
        label: fc.constantFrom("Notes", "", <b key="b">Notes</b>),
        link: fc.boolean(),
        icon: fc.constant(<svg />),
        endIcon: fc.constant("↗"),
        variant: fc.constant("outline"),
        size: fc.constant("sm"),
        render: fc.constant((props) => <a data-router {...props} />),
        className: fc.constant("mine"),
        target: fc.constant("_blank"),
        title: fc.constant("Mine"),
      },
      { requiredKeys: ["url"] },
    );
    fc.assert(
      fc.property(props, (props) => {
        expect(renderToStaticMarkup(<lite.UrlBadge {...props} />)).toBe(
          renderToStaticMarkup(<UrlBadge {...props} wrap />),
        );
      }),
    );
  });

  test("takes a ref, and does not shorten again with the same props", () => {
    const ref = createRef();
    const { rerender } = render(<lite.UrlBadge url={url} ref={ref} />);
    expect(ref.current).toBe(screen.getByRole("link"));
    expect(describeLite).toHaveBeenCalled();
    vi.mocked(describeLite).mockClear();
    rerender(<lite.UrlBadge url={new URL(url)} ref={ref} />);
    expect(describeLite).not.toHaveBeenCalled();
  });
});

test("with no layout, isCut says whether maxLength or a text cut the badge", () => {
  const kinds = [
    {},
    { text: "Mine" },
    { fit: true },
    { label: "Notes" },
    { fit: true, wrap: true },
  ];
  const answers = kinds.map((props) => isCut(rootOf(<UrlBadge url={url} {...props} />)));
  expect(answers).toEqual([true, true, false, false, false]);
});

test.each([false, true])("isCut sees a host that maxLength cut, with wrap %s", (wrap) => {
  const address = "alexandra.richardson@example.com";
  const kinds = [
    { maxLength: 10 },
    { maxLength: 14 },
    { maxLength: 10, withHost: false },
    { maxLength: 20, url: `mailto:${address}` },
    { maxLength: 20, url: `mailto:${address}`, label: address },
  ];
  const answers = kinds.map((props) =>
    isCut(rootOf(<UrlBadge url={url} label="Notes" withHost wrap={wrap} {...props} />)),
  );
  expect(answers).toEqual([true, false, false, true, false]);
});
