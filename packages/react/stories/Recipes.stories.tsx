import type { Meta, StoryObj } from "@storybook/react-vite";
import { MemoryRouter, useLocation } from "react-router";
import { expect, fn, screen, spyOn } from "storybook/test";
import { AppUrl } from "./recipes/AppUrl.js";
import appUrlCode from "./recipes/AppUrl.tsx?raw";
import { Chat } from "./recipes/Chat.js";
import chatCode from "./recipes/Chat.tsx?raw";
import { CopyableUrl } from "./recipes/CopyableUrl.js";
import copyableUrlCode from "./recipes/CopyableUrl.tsx?raw";
import { LinkTable } from "./recipes/LinkTable.js";
import linkTableCode from "./recipes/LinkTable.tsx?raw";
import { PageTable } from "./recipes/PageTable.js";
import pageTableCode from "./recipes/PageTable.tsx?raw";
import { Post } from "./recipes/Post.js";
import postCode from "./recipes/Post.tsx?raw";
import { UrlWithTooltip } from "./recipes/UrlWithTooltip.js";
import urlWithTooltipCode from "./recipes/UrlWithTooltip.tsx?raw";
import { ARTICLE, SHARED_DOCUMENT, showing, SOURCE_FILE, TICKET } from "./shared.js";
import { Table, TableBody, TableCell, TableRow } from "./table.js";

export default { title: "Recipes", parameters: { controls: { disable: true } } } satisfies Meta;

const POST = `Bare links become badges: ${SOURCE_FILE}, www.example.com/docs and https://bücher.example/wiki/Мост.

Others stay links: [the guide](https://example.com/guide), [CONTRIBUTING.md](CONTRIBUTING.md), [a page](setup) and [https://bank.example](https://evil.test).`;

/** With react-markdown. */
export const Markdown: StoryObj = {
  parameters: showing(postCode),
  render: () => <Post markdown={POST} />,
  play: async ({ canvasElement }) => {
    const all = (selector: string) => [...canvasElement.querySelectorAll(selector)];
    await expect(all(".url-badge").map((badge) => badge.textContent)).toEqual([
      "github.com/vercel/.../app-render/action-handler.ts",
      "www.example.com/docs",
      "bücher.example/wiki/Мост",
    ]);
    await expect(all("a:not(.url-badge)").map((link) => link.getAttribute("href"))).toEqual([
      "https://example.com/guide",
      "CONTRIBUTING.md",
      "setup",
      "https://evil.test",
    ]);
  },
};

const MESSAGES = [
  `Can you take ${TICKET} today?`,
  `The fix is in ${SOURCE_FILE}. I also changed README.md and deploy.sh.`,
  "See the notes (www.example.com/docs), or ask team@example.com. <b>Text stays text.</b>",
];

/** With linkify-react. A copied message has its URLs in full. */
export const PlainText: StoryObj = {
  parameters: showing(chatCode),
  name: "Chat and comments",
  render: () => <Chat messages={MESSAGES} />,
  play: async ({ canvas, canvasElement }) => {
    const links = canvas.getAllByRole("link");
    await expect(links.map((link) => [link.className, link.getAttribute("href")])).toEqual([
      ["url-badge", TICKET],
      ["url-badge", SOURCE_FILE],
      ["url-badge", "https://www.example.com/docs"],
      ["", "mailto:team@example.com"],
    ]);
    await expect(links[0]).toHaveTextContent("SHOP-1932");
    await expect(canvasElement).toHaveTextContent(MESSAGES[2]!);
    await expect(copy(links[1]!.parentElement!)).toBe(MESSAGES[1]);
  },
};

/** The text that the page puts on the clipboard for an element. */
function copy(element: Element): string {
  const clipboardData = new DataTransfer();
  getSelection()!.selectAllChildren(element);
  element.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
  getSelection()!.removeAllRanges();
  return clipboardData.getData("text/plain").trim();
}

function Route() {
  return <p>The router is at {useLocation().pathname}</p>;
}

/** A design system's own defaults, and React Router for internal URLs only. */
export const Wrapper: StoryObj = {
  parameters: showing(appUrlCode),
  render: () => (
    <MemoryRouter>
      <AppUrl url="/docs/start" /> <AppUrl url="//example.com/watch?v=1" />
      <Route />
    </MemoryRouter>
  ),
  play: async ({ canvas, userEvent }) => {
    await expect(canvas.getByRole("link", { name: "example.com/watch?v=1" })).toHaveAttribute(
      "target",
      "_blank",
    );
    await userEvent.click(canvas.getByRole("link", { name: "/docs/start" }));
    await expect(await canvas.findByText("The router is at /docs/start")).toBeVisible();
  },
};

const LINKS = [
  { url: SOURCE_FILE, owner: "Platform" },
  { url: SHARED_DOCUMENT, owner: "Finance" },
  { url: ARTICLE, owner: "Design" },
  { url: TICKET, owner: "Shop" },
];

/** With `fit`, the badges shrink and the last column stays in view. Drag the corner. */
export const ShadcnTable: StoryObj = {
  parameters: showing(linkTableCode),
  name: "A shadcn/ui table",
  render: () => (
    <div className="resizable" style={{ width: 512 }}>
      <LinkTable links={LINKS} onEdit={fn()} />
    </div>
  ),
  play: async ({ canvas }) => {
    const table = canvas.getByRole("table");
    await expect(table.offsetWidth).toBe(table.parentElement!.offsetWidth);
    for (const button of canvas.getAllByRole("button")) {
      const cell = button.closest("td")!.getBoundingClientRect();
      await expect(button.getBoundingClientRect().right).toBeLessThanOrEqual(cell.right);
    }
  },
};

const PAGES = ["2025/emea", "2025/apac", "2026/emea", "2026/apac"].map((part, i) => ({
  url: `https://example.com/reports/${part}/revenue/quarterly-summary`,
  views: 980 - 170 * i,
}));

/** `formatUrlBadges` with `only: "path"`. */
export const OneSitesPages: StoryObj = {
  parameters: showing(pageTableCode),
  name: "One site's pages",
  render: () => <PageTable pages={PAGES} />,
  play: async ({ canvas }) => {
    const texts = canvas.getAllByRole("link").map((link) => link.textContent);
    await expect(new Set(texts).size).toBe(PAGES.length);
    await expect(texts.filter((text) => !text.startsWith("/"))).toEqual([]);
  },
};

export const CopyButton: StoryObj = {
  parameters: showing(copyableUrlCode),
  render: () => (
    <div className="resizable">
      <table>
        <tbody>
          <tr>
            <td>
              <CopyableUrl url={TICKET} />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  ),
  play: async ({ canvas, userEvent }) => {
    const writeText = spyOn(navigator.clipboard, "writeText").mockResolvedValue();
    await userEvent.click(canvas.getByRole("button"));
    await expect(writeText).toHaveBeenCalledWith(TICKET);
    await expect(await canvas.findByText("Copied")).toBeVisible();
    writeText.mockRestore();

    const badge = canvas.getByRole("link").getBoundingClientRect();
    await expect(canvas.getByRole("button").getBoundingClientRect().left).toBeGreaterThan(
      badge.right,
    );
  },
};

const WIKI_PAGE =
  "https://acme-corp.atlassian.net/wiki/spaces/OPS/%D0%9C%D0%BE%D1%81%D1%82?view=history";

/** With Radix, in cells that never wrap. It opens on focus too, and shows the address decoded. */
export const Tooltip: StoryObj = {
  parameters: showing(urlWithTooltipCode),
  render: () => (
    <div className="resizable">
      <Table>
        <TableBody>
          <TableRow>
            <TableCell>
              <UrlWithTooltip url={WIKI_PAGE} fit />
            </TableCell>
            <TableCell>Ops</TableCell>
          </TableRow>
        </TableBody>
      </Table>
    </div>
  ),
  play: async ({ canvas, userEvent }) => {
    const address = "acme-corp.atlassian.net/wiki/spaces/OPS/Мост?view=history";
    const width = canvas.getByRole("table").offsetWidth;
    await userEvent.tab();
    await expect(await screen.findByRole("tooltip")).toHaveTextContent(address);
    await expect(canvas.getByRole("link")).toHaveAccessibleDescription(address);
    await expect(canvas.getByRole("link").title).toBe("");
    await expect(canvas.getByRole("table").offsetWidth).toBe(width);
  },
};
