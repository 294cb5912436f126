import { Stories, Title } from "@storybook/addon-docs/blocks";
import type { Preview } from "@storybook/react-vite";
import { DEFAULT_MAX_LENGTH } from "@url-badge/react";
import { arrow, globe, inertLink } from "../packages/react/stories/shared.js";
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
  // Or the slider would start at zero.
  args: { maxLength: DEFAULT_MAX_LENGTH },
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
    endIcon: {
      control: "inline-radio",
      options: ["none", "arrow"],
      mapping: { none: undefined, arrow },
    },
    strategy: { control: "inline-radio", options: ["balanced", "proportional", "smart"] },
    only: { control: "select", options: [undefined, "host", "path"] },
    ellipsis: { control: "text" },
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
    docs: {
      page: () => (
        <>
          <Title />
          <Stories title="" />
        </>
      ),
    },
    a11y: {
      test: "error",
      config: { rules: [{ id: "label-content-name-mismatch", enabled: true }] },
    },
    options: {
      storySort: {
        order: ["Introduction", "UrlBadge", "Examples", "Strategies", "Input", "Design", "Recipes"],
      },
    },
  },
};

export default preview;
