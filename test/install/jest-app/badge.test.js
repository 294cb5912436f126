/** @jest-environment jsdom */
const { render, screen } = require("@testing-library/react");
const { UrlBadge } = require("@url-badge/react");
const { createElement } = require("react");

test("finds the badge", () => {
  render(createElement(UrlBadge, { url: "https://example.com/docs/a" }));
  const badge = screen.getByRole("link", { name: "example.com/docs/a" });
  expect(badge).toBe(screen.getByTitle("https://example.com/docs/a"));
});
