// Builds the package in the current folder. Core and Punycode are bundled, so that each tarball
// installs alone.
import { existsSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

// An entry of its own: a CSS import in a module would break Node, Jest and type resolution.
const stylesheet = "src/styles.css";

// Core catches Punycode's errors unread, so their messages need not ship.
const MESSAGE = /errors\[type\]|(?<=error\()'[\w-]+'/g;
const dropPunycodeMessages: Plugin = {
  name: "drop-punycode-messages",
  transform: {
    filter: { id: /punycode\.es6\.js$/ },
    // The same length, so that source maps stay true.
    handler: (code) => ({
      code: code.replace(MESSAGE, (found) => " ".repeat(found.length)),
      map: null,
    }),
  },
};

export default defineConfig({
  plugins: [dropPunycodeMessages],
  // JSX must not compile to React's development runtime, whatever NODE_ENV the installer has.
  oxc: { jsx: { development: false } },
  build: {
    lib: {
      entry: { index: "src/index.ts", ...(existsSync(stylesheet) && { styles: stylesheet }) },
      formats: ["es"],
    },
    target: "es2022",
    minify: false,
    sourcemap: true,
    cssCodeSplit: true,
    cssMinify: true,
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    rolldownOptions: { external: [/^(react|clsx)($|\/)/] },
  },
});
