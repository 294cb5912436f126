import type { Meta } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { DEFAULT_MAX_LENGTH, formatUrlBadges, UrlBadge } from "@url-badge/react";
import { endCut, Row, Rows, SOURCE_FILE, type Story } from "./shared.js";

export default { title: "Strategies", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

const STRATEGIES = ["balanced", "proportional", "smart"] as const;

export const SideBySide: Story = {
  args: { url: SOURCE_FILE },
  render: (args) => (
    <Rows caption={`${args.url} at ${args.maxLength ?? DEFAULT_MAX_LENGTH}`}>
      <Row name="plain end cut">
        <UrlBadge {...args} text={endCut(args.url, args.maxLength)} />
      </Row>
      {STRATEGIES.map((name) => (
        <Row key={name} name={name}>
          <UrlBadge {...args} strategy={name} />
        </Row>
      ))}
    </Rows>
  ),
};

/** `smart` gives up the date and the referrer, and keeps the page's name. */
export const PageName: Story = {
  ...SideBySide,
  args: {
    url: "https://news.example.com/2015/12/21/technology/a-turning-point-for-games.html?ref=business",
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("row", { name: /^smart/ })).toHaveTextContent(
      "a-turning-point-for-games",
    );
  },
};

/** In an app, the name is what people quote: here the number. */
export const LinkIntoAnApp: Story = {
  ...SideBySide,
  args: {
    url: "https://code.example.com/example-org/billing-service/issues/251#issuecomment-4821",
    maxLength: 36,
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("row", { name: /^smart/ })).toHaveTextContent("issues/251");
  },
};

/** The site is `evil.test`. Only `smart` is sure to say so. */
export const DeceptiveHost: Story = {
  ...SideBySide,
  args: {
    url: "https://bank.example.com.secure.login.account-check.evil.test/sign-in",
    maxLength: 36,
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("row", { name: /^smart/ })).toHaveTextContent(
      "...login.account-check.evil.test",
    );
  },
};

const ALONE = ["balanced", "smart"] as const;
const REPORTS = [2025, 2026].flatMap((year) =>
  ["emea", "apac"].map(
    (region) => `https://example.com/reports/${year}/${region}/revenue/quarterly-summary`,
  ),
);

/** The last column passes each entry of `formatUrlBadges(urls)` as `text`. */
export const Dashboard: Story = {
  args: { maxLength: 32, size: "sm" },
  render: (args) => {
    const texts = formatUrlBadges(REPORTS, args.maxLength);
    return (
      <table>
        <thead>
          <tr>
            {[...ALONE, "as a list"].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {REPORTS.map((url, i) => (
            <tr key={url}>
              {ALONE.map((name) => (
                <td key={name}>
                  <UrlBadge {...args} url={url} strategy={name} />
                </td>
              ))}
              <td>
                <UrlBadge {...args} url={url} text={texts[i]} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  },
  play: async ({ canvasElement }) => {
    const texts = Array.from(
      canvasElement.querySelectorAll("td:last-child"),
      (td) => td.textContent,
    );
    await expect(new Set(texts).size).toBe(REPORTS.length);
  },
};
