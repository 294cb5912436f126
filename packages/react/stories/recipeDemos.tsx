// Each recipe with some data. The stories show these, and `test/browser/recipes.test.js` uses them
// in a page that has only the badge's stylesheet.
import type { UrlBadgeProps } from "@url-badge/react";
import { MemoryRouter, useLocation } from "react-router";
import { AppUrl } from "./recipes/AppUrl.js";
import { Chat } from "./recipes/Chat.js";
import { Comment } from "./recipes/Comment.js";
import { CopyableUrl } from "./recipes/CopyableUrl.js";
import { LinkTable } from "./recipes/LinkTable.js";
import { mountBadge } from "./recipes/mountBadge.js";
import { PageTable } from "./recipes/PageTable.js";
import { Post } from "./recipes/Post.js";
import { UrlWithTooltip } from "./recipes/UrlWithTooltip.js";
import { Table, TableBody, TableCell, TableRow } from "./table.js";
import { ARTICLE, SHARED_DOCUMENT, SOURCE_FILE, TICKET } from "./urls.js";

const POST = `Bare links become badges: ${SOURCE_FILE}, www.example.com/docs and https://bücher.example/wiki/Мост.

Others stay links: [the guide](https://example.com/guide), [CONTRIBUTING.md](CONTRIBUTING.md), [a page](setup) and [https://bank.example](https://evil.test).

官网是https://example.com/zh，文档在https://docs.example.com/start。**重要**：请先看[说明](https://example.com/faq)。`;

export const PostDemo = ({ markdown = POST }) => <Post markdown={markdown} />;

const COMMENT = `Your parcel is waiting. [Sign in at **bank.test**](https://evil.test/sign-in), or use [bank.test](/out?to=https://evil.test).

Ask [the help desk](mailto:help@evil.test), or read <https://example.com/docs>.`;

export const CommentDemo = ({ markdown = COMMENT }) => <Comment markdown={markdown} />;

const MESSAGES = [
  `Can you take ${TICKET} today?`,
  `The fix is in ${SOURCE_FILE}. I also changed README.md and deploy.sh.`,
  "See the notes (www.example.com/docs), or ask team@example.com. <b>Text stays text.</b>",
  "We are in meet.google.com/abc-defg-hij about github.com/a/b",
];

export const ChatDemo = ({ messages = MESSAGES }) => <Chat messages={messages} />;

function Route() {
  const { pathname, search } = useLocation();
  return <p>The router is at {pathname + search}</p>;
}

export const AppUrlDemo = ({ urls = ["/docs/start", "?page=2", "//example.com/watch?v=1"] }) => (
  <MemoryRouter>
    <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
      {urls.map((url) => (
        <AppUrl key={url} url={url} />
      ))}
    </div>
    <Route />
  </MemoryRouter>
);

const LINKS = [
  { url: SOURCE_FILE, owner: "Platform" },
  { url: SHARED_DOCUMENT, owner: "Finance" },
  { url: ARTICLE, owner: "Design" },
  { url: TICKET, owner: "Shop" },
];

export const LinkTableDemo = ({ links = LINKS }) => <LinkTable links={links} onEdit={() => {}} />;

const PAGES = ["2025/emea", "2025/apac", "2026/emea", "2026/apac"].map((part, i) => ({
  url: `https://example.com/reports/${part}/revenue/quarterly-summary`,
  views: 980 - 170 * i,
}));

const ELSEWHERE = { url: "https://partner.test/reports", views: 120 };

export const PageTableDemo = ({ pages = [...PAGES, ELSEWHERE], exact = false }) => (
  <PageTable site="example.com" pages={pages} exact={exact} />
);

export const CopyableUrlDemo = ({ url = TICKET }) => <CopyableUrl url={url} />;

const WIKI_PAGE =
  "https://acme-corp.atlassian.net/wiki/spaces/OPS/%D0%9C%D0%BE%D1%81%D1%82?view=history";

export const UrlWithTooltipDemo = (props: Partial<UrlBadgeProps>) => (
  <>
    <Table>
      <TableBody>
        <TableRow>
          <TableCell>
            <UrlWithTooltip url={WIKI_PAGE} fit {...props} />
          </TableCell>
          <TableCell>Ops</TableCell>
        </TableRow>
      </TableBody>
    </Table>
    <p>Hover over the badge, or reach it with Tab.</p>
  </>
);

function mountOnce(host: HTMLElement | null) {
  if (host && !host.shadowRoot) mountBadge(host, SOURCE_FILE);
}

export const ShadowRootDemo = () => <div ref={mountOnce} />;
