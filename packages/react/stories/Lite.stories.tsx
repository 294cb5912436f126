import { Controls, Description, Primary, Stories, Title } from "@storybook/addon-docs/blocks";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { UrlBadge as LiteBadge } from "@url-badge/react/lite";
import { Example } from "./examples/Lite.js";
import code from "./examples/Lite.tsx?raw";
import { ARTICLE, example, showing } from "./shared.js";

const DESCRIPTION = `\`@url-badge/react/lite\` is 4.4 kB gzipped, where the full badge is 19 kB. Its
stylesheet, \`lite.css\`, is 1.4 kB. It always wraps, and has only the default strategy.

It gives up \`strategy\`, \`fit\`, \`withHost\`, \`text\`, \`ellipsis\` and \`allowedSchemes\`. It shows no
query, leaves an international host as Punycode, and does not clean pasted text. It hides logins
and session ids, but looks for no other secret.`;

const PROPS = "url maxLength label only stripWww link icon endIcon variant size".split(" ");

export default {
  title: "Lite",
  // Lite's props are some of the full badge's, whose types the table reads.
  component: UrlBadge,
  render: (args) => <LiteBadge {...args} />,
  parameters: {
    controls: { include: PROPS },
    docs: {
      description: { component: DESCRIPTION },
      page: () => (
        <>
          <Title />
          <Description />
          <Primary />
          <Controls />
          <Stories title="" includePrimary={false} />
        </>
      ),
    },
  },
} satisfies Meta<typeof UrlBadge>;

export const Default = example(
  { url: ARTICLE },
  "preetsuthar.me/writing/stop-using...fect-for-everything",
);

export const InASentence: StoryObj = { parameters: showing(code), render: () => <Example /> };
