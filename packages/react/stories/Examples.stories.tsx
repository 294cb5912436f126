import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { ARTICLE, example, LONG_HOST, SOURCE_FILE } from "./shared.js";

export default { title: "Examples", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

export const HostOnly = example({ url: "https://example.com" }, "example.com");
export const ShortUrl = example({ url: "https://x.com/post/123" }, "x.com/post/123");
export const LongPath = example(
  { url: ARTICLE },
  "preetsuthar.me/writing/stop-using...fect-for-everything",
);
export const LongHostThatFits = example(
  { url: `${LONG_HOST}/short`, maxLength: 55 },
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
