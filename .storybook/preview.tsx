import type { Preview } from "@storybook/react-vite";
import { globe, inertLink } from "../packages/react/stories/shared.js";
import "../packages/react/src/styles.css";
import "./preview.css";

const preview: Preview = {
  tags: ["autodocs"],
  globalTypes: {
    theme: {
      description: "Light or dark page",
      toolbar: {
        icon: "mirror",
        dynamicTitle: true,
        items: [
          { value: "light", title: "Light" },
          { value: "dark", title: "Dark" },
        ],
      },
    },
  },
  // Types that Storybook cannot turn into a useful control by itself.
  argTypes: {
    url: { control: "text" },
    label: { control: "text" },
    maxLength: { control: { type: "range", min: 0, max: 120 } },
    icon: {
      control: "inline-radio",
      options: ["none", "globe"],
      mapping: { none: undefined, globe },
    },
    render: {
      control: "inline-radio",
      options: ["default", "inert link"],
      mapping: { default: undefined, "inert link": inertLink },
    },
  },
  initialGlobals: { theme: "light" },
  decorators: [
    (Story, { globals }) => (
      <div className="page" data-theme={globals.theme}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    layout: "fullscreen",
    backgrounds: { disable: true },
    controls: { expanded: true },
    a11y: {
      test: "error",
      config: { rules: [{ id: "label-content-name-mismatch", enabled: true }] },
    },
    options: {
      storySort: {
        order: ["Introduction", "UrlBadge", "Examples", "Strategies", "Input", "Design"],
      },
    },
  },
};

export default preview;
