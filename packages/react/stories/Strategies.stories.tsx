import type { Meta } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { UrlBadge } from "@url-badge/react";
import { Example as DashboardExample } from "./examples/Dashboard.js";
import dashboardCode from "./examples/Dashboard.tsx?raw";
import { Example as ExactExample } from "./examples/Exact.js";
import exactCode from "./examples/Exact.tsx?raw";
import { EndCut, Row, Rows, showing, SOURCE_FILE, type Story, withStockArgs } from "./shared.js";

export default { title: "Strategies", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

const STRATEGIES = ["balanced", "proportional", "smart"] as const;

/** One URL under each strategy. It asserts that only the row of `smart` shows `kept`. */
function compared(url: string, maxLength: number, kept: string): Story {
  return {
    args: { url, maxLength },
    parameters: { controls: { exclude: ["strategy", "wrap"] } },
    render: (args) => (
      // The badges wrap, as a phone would squeeze all three to much the same text.
      <Rows caption={`${args.url} at ${args.maxLength ?? "full width"}`}>
        <Row name="plain end cut">
          <EndCut url={args.url} maxLength={args.maxLength ?? Infinity} />
        </Row>
        {STRATEGIES.map((name) => (
          <Row key={name} name={name}>
            <UrlBadge {...args} strategy={name} wrap />
          </Row>
        ))}
      </Rows>
    ),
    play: withStockArgs(async ({ canvas }) => {
      const badges = canvas.getAllByRole("link");
      await expect(badges.map((badge) => badge.textContent.includes(kept))).toEqual([
        false,
        false,
        true,
      ]);
    }),
  };
}

export const SideBySide = compared(SOURCE_FILE, 55, "app-render/action-handler.ts");

/** `smart` keeps the page's whole name. The section and the referrer are dropped to make room. */
export const PageName = compared(
  "https://news.example.com/2015/12/21/technology/a-turning-point-for-games.html?ref=business",
  55,
  "news.example.com/2015/.../a-turning-point-for-games...",
);

/** In an app, `smart` keeps what people quote. Only it shows the ticket's key. */
export const LinkIntoAnApp = compared(
  "https://jira.example.com/jira/software/projects/PAY/boards/42?selectedIssue=PAY-1501",
  40,
  "PAY-1501",
);

/** Only `smart` shows the query, so only it says what was searched for. */
export const Search = compared(
  "https://www.example.com/search?q=sourdough+starter&source=chrome&ie=UTF-8",
  44,
  "q=sourdough+starter",
);

/** The site is `my-bank.test`. The default's cut reads as `bank.test`, and `smart` keeps the site. */
export const DeceptiveHost = compared(
  "https://login.account.secure.my-bank.test/accounts/settings/security/sign-in",
  55,
  "my-bank.test",
);

/** A list in columns. It asserts that no two texts of the last one are alike. */
function listed(code: string, rows: number, render: Story["render"]): Story {
  return {
    parameters: showing(code),
    render,
    play: async ({ canvasElement }) => {
      const texts = Array.from(
        canvasElement.querySelectorAll("figure:last-child .url-badge"),
        (badge) => badge.textContent,
      );
      await expect(texts).toHaveLength(rows);
      await expect(new Set(texts).size).toBe(rows);
    },
  };
}

/** The last column passes each entry of `formatUrlBadges(urls)` as `text`. */
export const Dashboard = listed(dashboardCode, 4, () => <DashboardExample />);

/** With `exact`, a list keeps `http://`, `www.`, a trailing slash and tracking parameters. */
export const Exact = listed(exactCode, 5, () => <ExactExample />);
