import * as Tooltip from "@radix-ui/react-tooltip";
import type { Meta } from "@storybook/react-vite";
import { type CSSProperties, useEffect } from "react";
import { expect, screen } from "storybook/test";
import { copyFullUrls, describeUrl, UrlBadge } from "../src/index.js";
import {
  ARTICLE,
  globe,
  inertLink,
  LONG_HOST,
  Row,
  Rows,
  SOURCE_FILE,
  type Story,
} from "./shared.js";

export default {
  title: "Design",
  component: UrlBadge,
  args: { url: "https://example.com/docs/start" },
} satisfies Meta<typeof UrlBadge>;

export const Looks: Story = {
  render: (args) => (
    <Rows>
      {(["soft", "outline", "plain"] as const).map((variant) => (
        <Row key={variant} name={variant}>
          <UrlBadge {...args} variant={variant} size="sm" />{" "}
          <UrlBadge {...args} variant={variant} />{" "}
          <UrlBadge {...args} variant={variant} size="lg" icon={globe} />
        </Row>
      ))}
    </Rows>
  ),
};

export const Dark: Story = { ...Looks, globals: { theme: "dark" } };

/** Drag the corner. The middle of the path gives way first, then the front of the host. */
export const Fit: Story = {
  args: { url: `${LONG_HOST}/a/very/long/path/to/some/resource`, fit: true },
  render: (args) => (
    <div className="resizable">
      <p>
        <UrlBadge {...args} />
      </p>
      <p>
        <UrlBadge {...args} url={SOURCE_FILE} icon={globe} />
      </p>
    </div>
  ),
};

const BRAND = {
  "--url-badge-color": "#3a3ab8",
  "--url-badge-background": "#eceefe",
  "--url-badge-hover-background": "#dfe2fd",
  "--url-badge-radius": "1em",
} as CSSProperties;

/** The variables can be set on any ancestor. */
export const Themed: Story = {
  render: (args) => (
    <div style={BRAND}>
      <UrlBadge {...args} icon={globe} />
    </div>
  ),
};

export const InsideALink: Story = {
  args: { link: false },
  render: (args) => (
    <a href="#card" style={{ color: "inherit", textDecoration: "none" }}>
      A card that is a link already <UrlBadge {...args} />
    </a>
  ),
};

export const RouterLink: Story = {
  args: { url: "/docs/start", render: inertLink },
};

/** Select the sentence, copy it, and paste it below. */
export const Copy: Story = {
  args: { url: ARTICLE, maxLength: 40 },
  render: function CopyStory(args) {
    useEffect(() => copyFullUrls(), []);
    return (
      <>
        <p>
          Read <UrlBadge {...args} /> before you refactor.
        </p>
        <textarea aria-label="Paste here" rows={3} cols={50} />
      </>
    );
  },
};

/** A real tooltip reaches the keyboard too. An empty `title` turns the native one off. */
export const WithTooltip: Story = {
  args: { url: ARTICLE },
  render: (args) => (
    <Tooltip.Provider delayDuration={200}>
      <Tooltip.Root>
        <Tooltip.Trigger asChild>
          <UrlBadge {...args} title="" />
        </Tooltip.Trigger>
        <Tooltip.Content className="tooltip" side="bottom" sideOffset={6}>
          {describeUrl(args.url).title}
        </Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab();
    await expect(await screen.findByRole("tooltip")).toHaveTextContent(ARTICLE);
    await expect(canvas.getByRole("link")).toHaveAccessibleDescription(ARTICLE);
    await expect(canvas.getByRole("link").title).toBe("");
  },
};
