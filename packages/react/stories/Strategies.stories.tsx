import type { Meta } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { formatUrlBadges, UrlBadge } from "@url-badge/react";
import { codeFor, endCut, Row, Rows, showing, SOURCE_FILE, type Story } from "./shared.js";

export default { title: "Strategies", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

const STRATEGIES = ["balanced", "proportional", "smart"] as const;

/** One URL under each strategy. It asserts that the row of `smart` shows `kept`. */
function compared(url: string, maxLength: number, kept: string): Story {
  const props = STRATEGIES.map((name) => `maxLength={${maxLength}} strategy="${name}"`);
  return {
    args: { url, maxLength },
    parameters: { ...showing(codeFor(url, props)), controls: { exclude: ["strategy"] } },
    render: (args) => (
      <Rows caption={`${args.url} at ${args.maxLength ?? "full width"}`}>
        <Row name="plain end cut">
          <UrlBadge {...args} text={endCut(args.url, args.maxLength ?? Infinity)} />
        </Row>
        {STRATEGIES.map((name) => (
          <Row key={name} name={name}>
            <UrlBadge {...args} strategy={name} />
          </Row>
        ))}
      </Rows>
    ),
    play: async ({ canvas }) => {
      await expect(canvas.getByRole("row", { name: /^smart/ })).toHaveTextContent(kept);
    },
  };
}

export const SideBySide = compared(SOURCE_FILE, 55, "action-handler.ts");

/** `smart` keeps the page's whole name. The section and the referrer are dropped to make room. */
export const PageName = compared(
  "https://news.example.com/2015/12/21/technology/a-turning-point-for-games.html?ref=business",
  55,
  "news.example.com/2015/.../a-turning-point-for-games...",
);

/** In an app, `smart` keeps what people quote: here the number. */
export const LinkIntoAnApp = compared(
  "https://code.example.com/example-org/billing-service/issues/251#issuecomment-4821",
  36,
  "issues/251",
);

/** Only `smart` shows the query, so only it says what was searched for. */
export const Search = compared(
  "https://www.example.com/search?q=sourdough+starter&source=chrome&ie=UTF-8",
  44,
  "q=sourdough+starter",
);

/** The site is `evil.test`. Only `smart` is sure to say so. */
export const DeceptiveHost = compared(
  "https://bank.example.com.secure.login.account-check.evil.test/sign-in",
  36,
  "...login.account-check.evil.test",
);

const ALONE = ["balanced", "smart"] as const;
const REPORTS = [2025, 2026].flatMap((year) =>
  ["emea", "apac"].map(
    (region) => `https://example.com/reports/${year}/${region}/revenue/quarterly-summary`,
  ),
);

/** The last column passes each entry of `formatUrlBadges(urls)` as `text`. */
export const Dashboard: Story = {
  args: { maxLength: 32, size: "sm" },
  parameters: {
    ...showing(`const urls = ${JSON.stringify(REPORTS, null, 2)};
const texts = formatUrlBadges(urls, 32);

urls.map((url, i) => <UrlBadge key={url} url={url} text={texts[i]} />);`),
    controls: { exclude: ["url", "strategy", "text", "allowedSchemes"] },
  },
  render: (args) => {
    const texts = formatUrlBadges(REPORTS, args.maxLength, args);
    return (
      <div className="columns">
        {[...ALONE, undefined].map((strategy) => (
          <figure key={strategy ?? "list"}>
            <figcaption>{strategy ?? "as a list"}</figcaption>
            {REPORTS.map((url, i) => (
              <UrlBadge
                key={url}
                {...args}
                url={url}
                {...(strategy ? { strategy } : { text: texts[i] })}
              />
            ))}
          </figure>
        ))}
      </div>
    );
  },
  play: async ({ canvasElement }) => {
    const texts = Array.from(
      canvasElement.querySelectorAll("figure:last-child .url-badge"),
      (badge) => badge.textContent,
    );
    await expect(new Set(texts).size).toBe(REPORTS.length);
  },
};
