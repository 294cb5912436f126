import { DocsPage } from "@storybook/addon-docs/blocks";
import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { ARTICLE, example, LENGTHS, Row, Rows, type Story } from "./shared.js";

export default {
  title: "UrlBadge",
  component: UrlBadge,
  // The one page with the props table.
  parameters: { docs: { page: () => <DocsPage /> } },
} satisfies Meta<typeof UrlBadge>;

const AT_55 = "preetsuthar.me/writing/stop-using...fect-for-everything";

/** Drag `maxLength` to watch the cut move, or turn on `fit` to let the box decide. */
export const Default = example({ url: ARTICLE, maxLength: 55 }, AT_55);
export const Label = example(
  { url: ARTICLE, label: "Stop using useEffect" },
  "Stop using useEffect",
);
/** Shows the real host after the label, so that a label cannot pose as another site. */
export const WithHost = example(
  { url: "https://evil.test/sign-in", label: "bank.example", withHost: true },
  "bank.example evil.test",
);
/** `only="host"`, for a link preview. */
export const OnlyHost = {
  ...example({ url: ARTICLE, only: "host" }, "preetsuthar.me"),
  name: "Hide the Path",
};
/** `only="path"`, for a list of one site's pages. */
export const OnlyPath = {
  ...example({ url: ARTICLE, only: "path" }, "/writing/stop-using-useeffect-for-everything"),
  name: "Hide the Host",
};
export const NotAUrl = {
  ...example({ url: "not a url" }, "not a url", { isLink: false }),
  name: "Not a URL",
};
export const MaxLength30 = example(
  { url: ARTICLE, maxLength: 30 },
  "preet...r.me/writing...rything",
);
export const MaxLength40 = example(
  { url: ARTICLE, maxLength: 40 },
  "preetsuthar.me/writing/sto...-everything",
);
export const MaxLength55 = example({ url: ARTICLE, maxLength: 55 }, AT_55);
export const MaxLength70 = example(
  { url: ARTICLE, maxLength: 70 },
  "preetsuthar.me/writing/stop-using-useeffect-for-everything",
);

export const AllLengths: Story = {
  args: { url: ARTICLE },
  parameters: { controls: { exclude: ["maxLength"] } },
  render: (args) => (
    <Rows caption={String(args.url)}>
      {LENGTHS.map((max) => (
        <Row key={max} name={max}>
          <UrlBadge {...args} maxLength={max} />
        </Row>
      ))}
    </Rows>
  ),
};
