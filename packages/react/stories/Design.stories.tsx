import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import type { CSSProperties } from "react";
import { expect } from "storybook/test";
import { Example as CopyExample } from "./examples/Copy.js";
import copyCode from "./examples/Copy.tsx?raw";
import { Example as IsCutExample } from "./examples/IsCut.js";
import isCutCode from "./examples/IsCut.tsx?raw";
import {
  arrow,
  ARTICLE,
  globe,
  Row,
  Rows,
  showing,
  SOURCE_FILE,
  type Story,
  withStockArgs,
} from "./shared.js";

const DOCS = "https://example.com/docs/start";
const ICONS = { icon: globe, endIcon: arrow };

export default {
  title: "Design",
  component: UrlBadge,
  args: { url: DOCS },
} satisfies Meta<typeof UrlBadge>;

export const Looks: Story = {
  parameters: { controls: { exclude: ["variant", "size"] } },
  render: (args) => (
    <Rows>
      {(["soft", "outline", "plain"] as const).map((variant) => (
        <Row key={variant} name={variant}>
          <div className="samples">
            {(["sm", "md", "lg"] as const).map((size) => (
              <figure key={size}>
                <figcaption>{size}</figcaption>
                <UrlBadge {...(size === "lg" && ICONS)} {...args} variant={variant} size={size} />
              </figure>
            ))}
          </div>
        </Row>
      ))}
    </Rows>
  ),
};

/** The badge takes the colour of the text around it, so a dark page needs no prop. */
export const Dark: Story = { ...Looks, globals: { theme: "dark" } };

/** In a narrow box the badge drops whole words, and keeps the site longest. It needs no prop. */
export const Widths: Story = {
  args: { url: SOURCE_FILE },
  render: (args) => (
    <Rows caption={String(args.url)}>
      {[440, 328, 240, 160].map((width) => (
        <Row key={width} name={`up to ${width} px`}>
          <div style={{ width, maxWidth: "100%" }}>
            <UrlBadge {...args} />
          </div>
        </Row>
      ))}
    </Rows>
  ),
};

const BOX = {
  boxSizing: "border-box",
  maxWidth: "100%",
  padding: 12,
  border: "1px dashed gray",
} as const;

/** With `fit`, the badge shows as much of the URL as its box has room for. Drag the corner. */
export const Fit: Story = {
  args: { url: SOURCE_FILE, fit: true },
  render: (args) => (
    <div style={{ ...BOX, width: 352, overflow: "hidden", resize: "horizontal" }}>
      <UrlBadge {...args} />
    </div>
  ),
  play: withStockArgs(async ({ canvas }) => {
    await expect(canvas.getByTitle(SOURCE_FILE)).not.toHaveAttribute("data-truncated");
  }),
};

/** With `wrap`, the badge flows with its sentence, and breaks between words. Drag the corner. */
export const Wrap: Story = {
  args: { url: ARTICLE },
  parameters: { controls: { exclude: ["wrap"] } },
  render: (args) => (
    <p className="resizable">
      Read the post (<UrlBadge {...args} wrap />
      ), and then refactor.
    </p>
  ),
  play: withStockArgs(async ({ canvas }) => {
    await expect(canvas.getByRole("link").getClientRects().length).toBeGreaterThan(1);
  }),
};

/** `isCut` says whether a badge shows less than its whole text just now, as a tooltip needs to know. */
export const IsCut: Story = {
  name: "isCut",
  parameters: showing(isCutCode),
  render: () => <IsCutExample />,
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
      <UrlBadge {...args} />
    </div>
  ),
};

export const InsideALink: Story = {
  args: { link: false },
  parameters: { controls: { exclude: ["link"] } },
  render: (args) => (
    <a href="#card" style={{ color: "inherit", textDecoration: "none" }}>
      A card that is a link already <UrlBadge {...args} />
    </a>
  ),
};

/** Copy the sentence and paste it below. With `copyFullUrls`, you get the full URL. */
export const Copy: Story = { parameters: showing(copyCode), render: () => <CopyExample /> };
