import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { findBrowser } from "./test/findBrowser.js";

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: "core", include: ["packages/core/test/*.test.js"] } },
      {
        extends: true,
        test: {
          name: "react",
          include: ["packages/react/test/*.test.jsx"],
          environment: "jsdom",
          globals: true,
          setupFiles: ["@testing-library/jest-dom/vitest"],
        },
      },
      {
        plugins: [storybookTest()],
        test: {
          name: "stories",
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: { executablePath: findBrowser("chromium") } }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
      {
        test: {
          name: "pages",
          include: ["test/browser/**/*.test.{js,jsx}"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          // Files run side by side on every core, so a page may be slow to answer.
          expect: { poll: { timeout: 20_000 } },
        },
      },
      {
        test: {
          name: "install",
          include: ["test/install/*.test.js"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
