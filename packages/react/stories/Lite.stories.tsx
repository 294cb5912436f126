import type { Meta, StoryObj } from "@storybook/react-vite";
import { Example } from "./examples/Lite.js";
import code from "./examples/Lite.tsx?raw";
import { showing } from "./shared.js";

export default { title: "Lite" } satisfies Meta;

/**
 * `@url-badge/react/lite` is under a quarter of the full badge's size. It always wraps, and has
 * only the default strategy.
 *
 * It gives up `strategy`, `fit`, `withHost`, `text`, `ellipsis` and `allowedSchemes`. It shows no
 * query, leaves an international host as Punycode, and does not clean pasted text. It hides
 * logins, but looks for no other secret.
 */
export const InASentence: StoryObj = { parameters: showing(code), render: () => <Example /> };
