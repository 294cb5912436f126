// Builds the package in the current folder. Core and Punycode are bundled, so that each tarball
// installs alone.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";

const code: UserConfig = {
  cwd: process.cwd(),
  tsconfig: resolve(import.meta.dirname, "../tsconfig.json"),
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  // Folds named constants, which esbuild would keep in an app's bundle. Names and lines stay readable.
  minify: {
    compress: { joinVars: false, sequences: false },
    mangle: false,
    codegen: { removeWhitespace: false },
  },
  dts: true,
  sourcemap: true,
  deps: { onlyBundle: ["punycode"] },
  copy: {
    from: resolve(import.meta.dirname, "../node_modules/punycode/LICENSE-MIT.txt"),
    rename: "THIRD-PARTY-LICENSES.md",
  },
};

// Built apart: a CSS import in a module would break Node, Jest and type resolution.
const stylesheet: UserConfig = {
  cwd: process.cwd(),
  entry: "src/styles.css",
  dts: false,
  onSuccess: () => keepFromPurging("dist/styles.css"),
  css: { minify: true, splitting: true, target: ["chrome111", "firefox125", "safari16.4"] },
};

/** PurgeCSS reads an app's own files, and finds no class of ours there. The minifier drops comments. */
function keepFromPurging(file: string): void {
  const css = readFileSync(file, "utf8");
  writeFileSync(file, `/*! purgecss start ignore */${css}/*! purgecss end ignore */\n`);
}

export default defineConfig(existsSync("src/styles.css") ? [code, stylesheet] : [code]);
