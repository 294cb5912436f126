import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { expect } from "storybook/test";
import {
  ARTICLE,
  example,
  LENGTHS,
  LONG_HOST,
  SOURCE_FILE,
  type Story,
  withStockArgs,
} from "./shared.js";

export default { title: "Examples", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

export const HostOnly = {
  ...example({ url: "https://example.com" }, "example.com"),
  name: "URL with No Path",
};
export const ShortUrl = {
  ...example({ url: "https://x.com/post/123" }, "x.com/post/123"),
  name: "Short URL",
};
export const LongPath = example(
  { url: ARTICLE },
  "preetsuthar.me/writing/stop-using...fect-for-everything",
);
export const LongHostThatFits = example(
  { url: `${LONG_HOST}/short` },
  "www.thisisaverylongdomainname.example.com/short",
);
export const LongHostThatIsCut = example(
  { url: `${LONG_HOST}/short`, maxLength: 28 },
  "www.thisis...ample.com/short",
);
export const BothHalvesLong = example(
  { url: `${LONG_HOST}/and/this/is/also/a/very/long/path/to/some/resource` },
  "www.thisis...ample.com/and/this/is/al...o/some/resource",
);
export const DeepPath = example(
  { url: SOURCE_FILE },
  "github.com/vercel/next.js/blob/...der/action-handler.ts",
);
export const OpaqueId = example(
  {
    url: "https://docs.google.com/spreadsheets/d/1BxiMVs0XRA5nFMdKvBdBZjgmUUqptlbs74OgVE2upms/edit",
  },
  "docs.google.com/spreadsheets/d/1Bx...bs74OgVE2upms/edit",
);

const URLS = [
  HostOnly,
  ShortUrl,
  LongPath,
  LongHostThatFits,
  BothHalvesLong,
  DeepPath,
  OpaqueId,
].map((story) => String(story.args?.url));

/** Each URL with a `maxLength` of 30, 40, 55 and 70. */
export const Grid: Story = {
  name: "Every URL at Every Length",
  args: { size: "sm" },
  parameters: { controls: { exclude: ["url", "maxLength", "allowedSchemes"] } },
  render: (args) => (
    <div className="grid">
      {URLS.map((url) => (
        <section key={url}>
          <code>{url}</code>
          {LENGTHS.map((max) => (
            <p key={max}>
              <small>{max}</small> <UrlBadge {...args} url={url} maxLength={max} />
            </p>
          ))}
        </section>
      ))}
    </div>
  ),
  play: withStockArgs(async ({ canvas }) => {
    await expect(canvas.getAllByRole("link")).toHaveLength(URLS.length * LENGTHS.length);
  }),
};
