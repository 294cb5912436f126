import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";

const stylesheet = {
  find: /^@url-badge\/react\/(\w+\.css)/,
  replacement: "/packages/react/src/$1",
};

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../packages/react/stories/*.mdx", "../packages/react/stories/*.stories.tsx"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "@storybook/addon-vitest"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  viteFinal: (vite) => mergeConfig(vite, { resolve: { tsconfigPaths: true, alias: [stylesheet] } }),
  // The default reader does not follow props that extend an imported type.
  typescript: { reactDocgen: "react-docgen-typescript" },
};

export default config;
