import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, useId } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import cases from "../../core/test/cases.json";
import { describeBadge } from "../../core/src/internal.js";
import { describeUrl, formatUrlBadge, formatUrlBadges, UrlBadge } from "../src/index.js";

vi.mock("../../core/src/badge/describeBadge.ts", { spy: true });

const url = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";
const text = formatUrlBadge(url);
const rootOf = (element) => render(element).container.firstElementChild;

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

describe("url", () => {
  const links = Object.values(cases)
    .flat()
    .filter((row) => row.text && describeUrl(row.url, 55, row).href);
  test.each(links)(
    "$name is a link named by its text",
    ({ url, maxLength, strategy, allowedSchemes, only, text }) => {
      render(<UrlBadge {...{ url, maxLength, strategy, allowedSchemes, only }} />);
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
      "aria-label": text,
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

  test("is found by its role and its title, but not by its text", () => {
    render(<UrlBadge url="https://example.com/docs/a" />);
    expect(screen.getByRole("link", { name: "example.com/docs/a" })).toBe(
      screen.getByTitle("https://example.com/docs/a"),
    );
    expect(screen.queryByText("example.com/docs/a")).toBeNull();
  });

  test("keeps markup as text", () => {
    const root = rootOf(<UrlBadge url="<img src=x>" />);
    expect([root.textContent, root.querySelector("img")]).toEqual(["<img src=x>", null]);
  });

  test.each([null, undefined, false, {}, "", " \n"])(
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
    expect(link).not.toHaveAttribute("data-truncated");
    expect(link).not.toHaveAttribute("translate");
  });

  test.each(
    [undefined, null, false, true, "", "  ", "\u200b", [], [null, false], [" "], <>{null}</>].map(
      (label) => [label],
    ),
  )("%# falls back to the URL", (label) => {
    expect(rootOf(<UrlBadge url={url} label={label} />).textContent).toBe(text);
  });
});

test.each([
  <b key="a">Notes</b>,
  [<b key="a">Notes</b>, " and more"],
  <>
    <b>Notes</b>
  </>,
])("a label's first element is the first child of its part: %#", (label) => {
  const root = rootOf(<UrlBadge url={url} label={label} />);
  expect(root.querySelector('[data-part="label"] > :first-child').tagName).toBe("B");
});

describe("withHost", () => {
  const textOf = (url, props) =>
    rootOf(<UrlBadge url={url} label="bank.example" withHost {...props} />).textContent;

  test("puts the real host after the label, as the text would show it", () => {
    expect(textOf("https://bank.example@evil.test/a", { only: "path" })).toBe(
      "bank.example evil.test",
    );
    expect(textOf("https://аррӏе.com")).toBe("bank.example xn--80ak6aa92e.com");
    expect(textOf("https://bank.example.login.evil.test", { maxLength: 12 })).toBe(
      "bank.example ...evil.test",
    );
  });

  test.each([
    ["mailto:help@evil.test", "mailto:help@evil.test"],
    ["mailto:help@evil.test?subject=bank.example", "mailto:help@evil.test"],
    ["mailto:help@exаmple.com", "mailto:help@xn--exmple-4nf.com"],
    ["mailto:help@bank.example.login.evil.test", "mailto:...evil.test", { maxLength: 20 }],
    ["mailto:bank.example&x=y@evil.test", "mailto:bank.example&x=y@evil.test"],
    ["mailto:?to=bank.example?x@evil.test", "mailto:bank.example%3Fx@evil.test"],
    ["mailto:?to=help@evil.test", "mailto:help@evil.test"],
    ["mailto:?subject=bank.example&cc=help@evil.test", "mailto:help@evil.test"],
    ["mailto:help@bank.example?bcc=spy@evil.test", "mailto:help@bank.example,..."],
    ["mailto:help@bank.example,spy@evil.test", "mailto:help@bank.example,..."],
    ["mailto:helpdesk@bank.example?cc=a@b.test", "mailto:h...@bank.example,...", { maxLength: 28 }],
    ["/out?to=https://evil.test", "/out?to=https://evil.test"],
    ["/out?to=https://sam:pw@evil.test", "/out?to=https://***@evil.test", { wrap: true }],
    ["../docs/guide/getting-started", "../...started", { maxLength: 14, only: "path" }],
    ["?page=2", "?page=2"],
    ["#top", "#top"],
    ["tel:+1-555-0100", "tel:+1-555-0100"],
    ["sms:+15550100?body=bank.example", "sms:+15550100", { allowedSchemes: ["sms"] }],
    ["spotify:track:4uLU6h#bank", "spotify:track:4uLU6h", { allowedSchemes: ["spotify"] }],
  ])("shows %s, which has no host, as %s", (url, address, props) => {
    const root = rootOf(<UrlBadge url={url} label="bank.example" withHost {...props} />);
    expect(root.textContent).toBe(`bank.example ${address}`);
    expect(root.querySelector('[data-part="host"]').textContent).toBe(address);
  });

  test.each([
    ["mailto:help@a.test?subject=Hi", "help@a.test", "help@a.test"],
    ["mailto:help@a.test", "mailto:help@a.test", "mailto:help@a.test"],
    ["mailto:help@a.test?cc=b@b.test", "help@a.test", "help@a.test mailto:help@a.test,..."],
    ["mailto:a@exаmple.com", "a@exаmple.com", "a@exаmple.com mailto:a@xn--exmple-4nf.com"],
  ])("%s with the label %s reads %s", (url, label, text) => {
    expect(textOf(url, { label })).toBe(text);
  });

  test("a label that is its own address is still the label, and the host", () => {
    const root = rootOf(
      <UrlBadge url="mailto:help@a.test?subject=Hi" label="help@a.test" withHost />,
    );
    for (const part of ["label", "text", "host"]) {
      expect(root.querySelector(`[data-part="${part}"]`).textContent).toBe("help@a.test");
    }
  });

  test("adds nothing where there is no link, and needs a label", () => {
    for (const url of ["javascript:alert(1)", "sms:+15550100", "two words", ""]) {
      expect(textOf(url)).toBe("bank.example");
    }
    expect(textOf(url, { label: "" })).toBe(text);
  });
});

describe("text", () => {
  test.each([
    ["bank.example/sign-in", undefined],
    ["bank.example...", undefined],
    ["...bank.example/sign-in", undefined],
    ["bank.example.evil.test/another-page", undefined],
    ["bank.example.evil.test/...in", "bank.example.evil.test"],
    ["…evil.test", "…evil.test"],
  ])("%s is shown, with the host %s", (text, host) => {
    const root = rootOf(<UrlBadge url="https://bank.example.evil.test/sign-in" text={text} />);
    expect(root.textContent).toBe(text);
    expect(root.querySelector('[data-part="host"]')?.textContent).toBe(host);
  });

  test.each([
    [url, 30],
    [url, 17],
    [url, 9],
    [url, 99],
    ["ftp://example.com/a/long/path", 25],
    ["mailto:team@example.com", 15],
  ])("gives %s at %i the markup of any other badge", (url, max) => {
    // A given text is squeezed as given, so only the twin may differ.
    const markupOf = (props) =>
      renderToStaticMarkup(<UrlBadge url={url} {...props} />).split("aria-hidden")[0];
    expect(markupOf({ text: formatUrlBadges([url], max)[0] })).toBe(
      markupOf({ maxLength: max, strategy: "smart" }),
    );
  });

  test.each(["", " ", "\n", "\u200b"])("%j counts as absent", (blank) => {
    expect(renderToStaticMarkup(<UrlBadge url={url} text={blank} />)).toBe(
      renderToStaticMarkup(<UrlBadge url={url} />),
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

  test.each(["balanced", "smart"])("writes only so much of a huge URL, with %s", (strategy) => {
    const root = rootOf(<UrlBadge url={`a.test/${"a=1&".repeat(5e5)}`} fit strategy={strategy} />);
    expect(root.textContent.length).toBeLessThanOrEqual(10_000);
  });

  test("does not take dots in the URL for a cut", () => {
    const root = rootOf(<UrlBadge url="https://example.com/compare/v1...v2/src/index.ts" fit />);
    expect(root.querySelector('[data-part="end"]').textContent).toBe("/index.ts");
  });
});

describe("rendering again", () => {
  test.each([url, new URL(url)])("does not shorten again with the same props: %#", (url) => {
    const { rerender } = render(<UrlBadge url={url} />);
    vi.mocked(describeBadge).mockClear();
    rerender(<UrlBadge url={url} />);
    expect(describeBadge).not.toHaveBeenCalled();
    rerender(<UrlBadge url={url} maxLength={9} />);
    expect(describeBadge).toHaveBeenCalledOnce();
  });

  test("calls a stable render again, which may read state and call hooks", () => {
    let current;
    const useLink = (props) => <a {...props} id={useId()} aria-current={current} />;
    const { rerender } = render(<UrlBadge url={url} render={useLink} />);
    const link = screen.getByRole("link");
    current = "page";
    rerender(<UrlBadge url={url} render={useLink} />);
    expect(link).toHaveAttribute("aria-current", "page");
  });

  test("keeps its element and its focus between a string and a URL", () => {
    const { rerender } = render(<UrlBadge url={url} />);
    const link = screen.getByRole("link");
    link.focus();
    for (const next of [new URL(url), url]) {
      rerender(<UrlBadge url={next} />);
      expect(link).toHaveFocus();
    }
  });

  test("follows a prop that is added or taken away", () => {
    const { rerender } = render(<UrlBadge url={url} />);
    rerender(<UrlBadge url={url} label="Notes" />);
    expect(screen.getByRole("link")).toHaveTextContent("Notes");
    rerender(<UrlBadge url={url} />);
    expect(screen.getByRole("link")).toHaveTextContent(text);
  });

  test("follows a URL object that was changed in place, and keeps its element", () => {
    const [object, ref] = [new URL("https://a.test/one"), createRef()];
    const { rerender } = render(<UrlBadge url={object} ref={ref} />);
    const link = ref.current;
    object.pathname = "/two";
    rerender(<UrlBadge url={object} ref={ref} />);
    expect(screen.getByRole("link", { name: "a.test/two" })).toBe(link);
  });
});

describe("the root", () => {
  test("has a name in React's tools", () => {
    expect(UrlBadge.displayName).toBe("UrlBadge");
  });

  test("is a span with link={false}", () => {
    const root = rootOf(<UrlBadge url={url} link={false} />);
    expect([root.tagName, root.title, root.hasAttribute("href")]).toEqual(["SPAN", url, false]);
  });

  test("passes no attribute of a link to a span", () => {
    const ofLink = {
      download: "a",
      ping: "/p",
      referrerPolicy: "origin",
      hrefLang: "en",
      rel: "ugc",
    };
    const root = rootOf(<UrlBadge url="a.test" link={false} id="mine" {...ofLink} />);
    expect(root.getAttributeNames()).toEqual(["class", "title", "dir", "translate", "id"]);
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

  test("an undefined attribute or a null option is not given", () => {
    const names = ["title", "dir", "translate", "aria-label", "children", "className", "link"];
    const blanks = Object.fromEntries(names.map((name) => [name, undefined]));
    expect(
      renderToStaticMarkup(
        <UrlBadge url={url} {...blanks} strategy={null} ellipsis={null} allowedSchemes={null} />,
      ),
    ).toBe(renderToStaticMarkup(<UrlBadge url={url} />));
  });

  test("adds to rel for a new tab", () => {
    expect(rootOf(<UrlBadge url={url} target="_blank" rel="ugc" />).rel).toBe(
      "ugc noopener noreferrer",
    );
  });

  test("does not name the icons", () => {
    render(<UrlBadge url={url} label="Notes" icon={<b>[</b>} endIcon={<b>]</b>} />);
    expect(screen.getByRole("link", { name: "Notes" })).toHaveTextContent("[Notes]");
  });

  test("names no span, which ARIA prohibits", () => {
    for (const props of [{}, { link: false }, { label: "Notes", withHost: true }]) {
      expect(
        render(<UrlBadge url={url} {...props} />).container.querySelector("span[aria-label]"),
      ).toBeNull();
    }
  });

  test("has the text that render adds in its name", () => {
    const inNewTab = ({ children, ...props }) => <a {...props}>{children} (opens in a new tab)</a>;
    render(<UrlBadge url={url} render={inNewTab} />);
    expect(screen.getByRole("link")).toHaveAccessibleName(`${text} (opens in a new tab)`);
  });

  test("renders with no Intl.Segmenter", () => {
    vi.stubGlobal("Intl", {});
    onTestFinished(() => vi.unstubAllGlobals());
    expect(rootOf(<UrlBadge url={url} label="Launch 🚀" />).textContent).toBe("Launch 🚀");
    expect(rootOf(<UrlBadge url="a.test/🚀" />).textContent).toBe("a.test/🚀");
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
