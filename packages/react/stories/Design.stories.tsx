import type { Meta } from "@storybook/react-vite";
import { copyFullUrls, UrlBadge } from "@url-badge/react";
import { type CSSProperties, useEffect } from "react";
import { expect } from "storybook/test";
import { arrow, ARTICLE, globe, Row, Rows, SOURCE_FILE, type Story } from "./shared.js";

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
          <UrlBadge {...args} variant={variant} size="lg" icon={globe} endIcon={arrow} />
        </Row>
      ))}
    </Rows>
  ),
};

export const Dark: Story = { ...Looks, globals: { theme: "dark" } };

/** A badge that lacks room drops whole words, with no prop. The site goes last. */
export const Widths: Story = {
  args: { url: SOURCE_FILE },
  render: (args) => (
    <Rows caption={String(args.url)}>
      {[440, 328, 240, 160].map((width) => (
        <Row key={width} name={`${width} px`}>
          <div style={{ width }}>
            <UrlBadge {...args} />
          </div>
        </Row>
      ))}
    </Rows>
  ),
};

/** With `fit`, the container is the only limit. Drag the corner. */
export const Fit: Story = {
  args: { url: ARTICLE, fit: true },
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
  play: async ({ canvas }) => {
    await expect(canvas.getByTitle(ARTICLE)).not.toHaveAttribute("data-truncated");
  },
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
