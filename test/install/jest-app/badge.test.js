/** @jest-environment jsdom */
const { render, screen } = require("@testing-library/react");
const { isCut, UrlBadge } = require("@url-badge/react");
const lite = require("@url-badge/react/lite");
const { createElement } = require("react");

test("finds the badge", () => {
  render(createElement(UrlBadge, { url: "https://example.com/docs/a" }));
  const badge = screen.getByRole("link", { name: "example.com/docs/a" });
  expect(badge).toBe(screen.getByTitle("https://example.com/docs/a"));
  expect(isCut(badge)).toBe(false);
});

test.each([UrlBadge, lite.UrlBadge])("finds it with the text that render adds", (Badge) => {
  const inNewTab = ({ children, ...props }) => createElement("a", props, children, " (new tab)");
  render(createElement(Badge, { url: "https://example.com/docs/a", render: inNewTab }));
  expect(screen.getAllByRole("link", { name: "example.com/docs/a (new tab)" })).toHaveLength(1);
});
