import { Stories, Title } from "@storybook/addon-docs/blocks";
import type { Preview } from "@storybook/react-vite";
import { DEFAULT_MAX_LENGTH } from "@url-badge/react";
import type { MouseEvent } from "react";
import { arrow, globe } from "../packages/react/stories/shared.js";
import { codeOf } from "./codeOf.js";
import { ThemedDocs } from "./ThemedDocs.js";
import "../packages/react/src/styles.css";
import "./preview.css";

const MAIN_PROPS = ["url", "maxLength", "label", "strategy"];

/** A demo's relative link names a page of some app, which is not here. */
function stayInStorybook(event: MouseEvent): void {
  if ((event.target as Element).closest("a")?.origin === location.origin) event.preventDefault();
}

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
  // With no value, a slider sits at its minimum.
  args: { maxLength: DEFAULT_MAX_LENGTH },
  // Types that Storybook cannot turn into a useful control by itself.
  argTypes: {
    url: { control: "text" },
    label: { control: "text" },
    // Turning on `fit` takes it away, or it would still be the limit.
    maxLength: { control: { type: "range", min: 10, max: 100 }, if: { arg: "fit", truthy: false } },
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
    only: {
      control: "inline-radio",
      options: ["both", "host", "path"],
      mapping: { both: undefined },
    },
    stripWww: { control: "boolean" },
    allowedSchemes: { control: "inline-check", options: ["vscode", "file", "ftp", "sms"] },
    withHost: { if: { arg: "label" } },
    ellipsis: { control: "text", if: { arg: "fit", truthy: false } },
    render: { control: false },
  },
  // Storybook would list the props in the order of their types, where the options come last.
  argTypesEnhancers: [
    ({ argTypes }) => ({
      ...Object.fromEntries(MAIN_PROPS.map((name) => [name, argTypes[name]!])),
      ...argTypes,
    }),
  ],
  initialGlobals: { theme: matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light" },
  decorators: [
    (Story, { globals }) => (
      <div className="page" data-theme={globals.theme} onClick={stayInStorybook}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    layout: "fullscreen",
    backgrounds: { disable: true },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      codePanel: true,
      container: ThemedDocs,
      source: { excludeDecorators: true, language: "tsx", transform: codeOf },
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
        order: [
          "Introduction",
          "UrlBadge",
          "Examples",
          "Strategies",
          "Input",
          "Design",
          "Lite",
          "Recipes",
        ],
      },
    },
  },
};

export default preview;
