// Builds the package in the current folder. Core and Punycode are bundled, so that each tarball
// installs alone.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "tsdown";

// An entry of its own: a CSS import in a module would break Node, Jest and type resolution.
const stylesheet = "src/styles.css";

export default defineConfig({
  cwd: process.cwd(),
  entry: { index: "src/index.ts", ...(existsSync(stylesheet) && { styles: stylesheet }) },
  tsconfig: resolve(import.meta.dirname, "../tsconfig.json"),
  platform: "neutral",
  target: "es2022",
  dts: true,
  sourcemap: true,
  css: { minify: true, splitting: true, target: ["chrome111", "firefox125", "safari16.4"] },
  deps: { onlyBundle: ["punycode"] },
  copy: {
    from: resolve(import.meta.dirname, "../node_modules/punycode/LICENSE-MIT.txt"),
    rename: "THIRD-PARTY-LICENSES.md",
  },
});
