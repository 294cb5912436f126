import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import cases from "../../core/test/cases.json";
import { formatUrlBadge, formatUrlBadges, UrlBadge } from "../src/index.js";

const url = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";
const text = formatUrlBadge(url);
const rootOf = (element) => render(element).container.firstElementChild;

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

describe("url", () => {
  const links = Object.values(cases)
    .flat()
    .filter((row) => row.href !== null);
  test.each(links)(
    "$name is a link named by its text",
    ({ url, maxLength, strategy, allowedSchemes, text }) => {
      render(<UrlBadge {...{ url, maxLength, strategy, allowedSchemes }} />);
      expect(screen.getByRole("link", { name: text }).textContent).toBe(text);
    },
  );

  test("has the full href in href and title, and is not translated", () => {
    expect({
      ...Object.fromEntries(
        [...rootOf(<UrlBadge url={url} />).attributes].map((a) => [a.name, a.value]),
      ),
    }).toEqual({
      class: "url-badge",
      href: url,
      title: url,
      dir: "ltr",
      translate: "no",
      "data-truncated": "",
    });
  });

  test("never links a script, not even through a stray href", () => {
    const root = rootOf(
      <UrlBadge url="javascript:alert(1)" href="javascript:alert(2)" target="_blank" />,
    );
    expect(screen.queryByRole("link")).toBeNull();
    expect(root.getAttributeNames()).toEqual(["class", "title", "dir", "translate"]);
    expect(rootOf(<UrlBadge url={url} href="javascript:alert(2)" />)).toHaveAttribute("href", url);
  });

  test("keeps markup as text", () => {
    const root = rootOf(<UrlBadge url="<img src=x>" />);
    expect([root.textContent, root.children.length]).toEqual(["<img src=x>", 0]);
  });

  test.each([null, undefined, "", " \n"])(
    "%j renders nothing, or the label with no link",
    (blank) => {
      expect(rootOf(<UrlBadge url={blank} />)).toBeNull();
      expect(rootOf(<UrlBadge url={blank} label="None" />)).toHaveTextContent("None");
      expect(screen.queryByRole("link")).toBeNull();
    },
  );

  test("right-to-left segments add nothing to the text", () => {
    render(<UrlBadge url="https://example.com/שלום/עולם" />);
    expect(screen.getByRole("link", { name: "example.com/שלום/עולם" }).textContent).toBe(
      "example.com/שלום/עולם",
    );
  });
});

describe("label", () => {
  test.each([
    ["Release notes", "Release notes"],
    [<em key="a">Notes</em>, "Notes"],
    [0, "0"],
  ])("%# is shown uncut, with the href in title", (label, name) => {
    render(<UrlBadge url={url} label={label} maxLength={3} />);
    const link = screen.getByRole("link", { name });
    expect(link).toHaveAttribute("title", url);
    expect(link).toHaveAttribute("dir", "auto");
    expect(link).not.toHaveAttribute("translate");
  });

  test.each([undefined, null, false, "", "  "])("%j falls back to the URL", (label) => {
    expect(rootOf(<UrlBadge url={url} label={label} />).textContent).toBe(text);
  });
});

describe("text", () => {
  test.each([
    [url, 30],
    [url, 17],
    [url, 9],
    [url, 99],
    ["ftp://example.com/a/long/path", 25],
    ["mailto:team@example.com", 15],
  ])("gives %s at %i the markup of any other badge", (url, max) => {
    expect(renderToStaticMarkup(<UrlBadge url={url} text={formatUrlBadges([url], max)[0]} />)).toBe(
      renderToStaticMarkup(<UrlBadge url={url} maxLength={max} strategy="smart" />),
    );
  });

  test("does not decide the link", () => {
    expect(rootOf(<UrlBadge url="javascript:alert(1)" text="example.com" />).tagName).toBe("SPAN");
  });
});

describe("fit", () => {
  test.each([
    [undefined, Infinity],
    [30, 30],
  ])("with maxLength %s has the limit %s", (maxLength, limit) => {
    render(<UrlBadge url={url} fit maxLength={maxLength} />);
    const name = formatUrlBadge(url, limit);
    expect(screen.getByRole("link", { name }).textContent).toBe(name);
  });

  test("does not take dots in the URL for a cut", () => {
    const root = rootOf(<UrlBadge url="https://example.com/compare/v1...v2/src/index.ts" fit />);
    expect(root.querySelector('[data-part="end"]').textContent).toBe("/index.ts");
  });

  test("keeps whole characters at the end", () => {
    const root = rootOf(<UrlBadge url={`https://example.com/${"👩‍🚀".repeat(30)}`} fit />);
    expect(root.querySelector('[data-part="end"]').textContent).toBe("👩‍🚀".repeat(8));
  });
});

describe("the root", () => {
  test("is a span with link={false}", () => {
    const root = rootOf(<UrlBadge url={url} link={false} />);
    expect([root.tagName, root.title, root.hasAttribute("href")]).toEqual(["SPAN", url, false]);
  });

  test("takes the ref, a class, looks and anchor props, and works by keyboard", async () => {
    const ref = createRef();
    const onClick = vi.fn((event) => event.preventDefault());
    render(
      <UrlBadge
        url={url}
        ref={ref}
        className="mine"
        variant="outline"
        size="sm"
        download
        onClick={onClick}
      />,
    );
    await userEvent.keyboard("{Tab}{Enter}");
    expect(onClick).toHaveBeenCalledOnce();
    expect(ref.current).toBe(screen.getByRole("link"));
    expect(ref.current).toHaveClass("url-badge mine", { exact: true });
    expect(ref.current).toHaveAttribute("download");
    expect({ ...ref.current.dataset }).toMatchObject({ variant: "outline", size: "sm" });
  });

  test("adds to rel for a new tab", () => {
    expect(rootOf(<UrlBadge url={url} target="_blank" rel="ugc" />).rel).toBe(
      "ugc noopener noreferrer",
    );
  });

  test("does not name the icon", () => {
    render(<UrlBadge url={url} icon={<b>icon</b>} />);
    expect(screen.getByRole("link", { name: text })).toHaveTextContent("icon");
  });

  test("comes from render, but only for a link", () => {
    const renderLink = (props) => <a data-router {...props} />;
    expect(
      rootOf(<UrlBadge url="/docs" render={renderLink} />).matches(
        'a.url-badge[data-router][href="/docs"]',
      ),
    ).toBe(true);
    expect(rootOf(<UrlBadge url="no link" render={renderLink} />).tagName).toBe("SPAN");
  });
});
