import { Description, Stories, Title } from "@storybook/addon-docs/blocks";
import type { Meta, StoryObj } from "@storybook/react-vite";
import * as demos from "./recipeDemos.js";
import appUrlCode from "./recipes/AppUrl.tsx?raw";
import chatCode from "./recipes/Chat.tsx?raw";
import commentCode from "./recipes/Comment.tsx?raw";
import copyableUrlCode from "./recipes/CopyableUrl.tsx?raw";
import linkTableCode from "./recipes/LinkTable.tsx?raw";
import mountBadgeCode from "./recipes/mountBadge.tsx?raw";
import pageTableCode from "./recipes/PageTable.tsx?raw";
import postCode from "./recipes/Post.tsx?raw";
import urlWithTooltipCode from "./recipes/UrlWithTooltip.tsx?raw";
import { showing } from "./shared.js";

/**
 * Import the stylesheet once in your app, or a badge has no look and is not cut to its box:
 * `import "@url-badge/react/styles.css"`.
 */
export default {
  title: "Recipes",
  parameters: {
    docs: {
      page: () => (
        <>
          <Title />
          <Description />
          <Stories title="" />
        </>
      ),
    },
  },
} satisfies Meta;

/** With react-markdown. */
export const Markdown: StoryObj = {
  parameters: showing(postCode),
  render: () => <demos.PostDemo />,
};

/** With `withHost`, the real host follows each label, so that none can pose as another site. */
export const LabelledByStrangers: StoryObj = {
  parameters: showing(commentCode),
  name: "Links that strangers labelled",
  render: () => <demos.CommentDemo />,
};

/** With linkify-react. A copied message has its URLs in full. */
export const PlainText: StoryObj = {
  parameters: showing(chatCode),
  name: "Chat and comments",
  render: () => <demos.ChatDemo />,
};

/** A design system's own defaults, and React Router for internal URLs only. */
export const Wrapper: StoryObj = {
  parameters: showing(appUrlCode),
  name: "Your own wrapper, and a router",
  render: () => <demos.AppUrlDemo />,
};

/** With `fit`, the badges shrink to make room. Under about 330 px, the table scrolls. Drag the corner. */
export const ShadcnTable: StoryObj = {
  parameters: showing(linkTableCode),
  name: "A shadcn/ui table",
  render: () => (
    <div className="resizable" style={{ width: 512 }}>
      <demos.LinkTableDemo />
    </div>
  ),
};

/** `formatUrlBadges` with `only: "path"`. A link to another site keeps its host. */
export const OneSitesPages: StoryObj = {
  parameters: showing(pageTableCode),
  name: "One site's pages",
  render: () => <demos.PageTableDemo />,
};

export const CopyButton: StoryObj = {
  parameters: showing(copyableUrlCode),
  render: () => (
    <div className="resizable">
      <demos.CopyableUrlDemo />
    </div>
  ),
};

/** With Radix, in cells that never wrap. It opens on focus too, if the badge leaves something out. */
export const Tooltip: StoryObj = {
  parameters: showing(urlWithTooltipCode),
  render: () => (
    <div className="resizable">
      <demos.UrlWithTooltipDemo />
    </div>
  ),
};

/** The page's own styles do not reach the badge. */
export const InAShadowRoot: StoryObj = {
  parameters: showing(mountBadgeCode),
  name: "A shadow root",
  render: () => <demos.ShadowRootDemo />,
};
