// Builds the package in the current folder. Core and Punycode are bundled, so that each tarball
// installs alone.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";

/** Each entry is built apart, so that they share no chunk. */
const code = (entry: "index" | "lite"): UserConfig => ({
  cwd: process.cwd(),
  entry: `src/${entry}.ts`,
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
  onSuccess() {
    const licence = resolve(import.meta.dirname, "../node_modules/punycode/LICENSE-MIT.txt");
    const heading = "# Punycode.js\n\nThis package bundles part of it, under this licence.\n\n";
    writeFileSync("dist/THIRD-PARTY-LICENSES.md", heading + readFileSync(licence, "utf8"));
    // Declarations get no map, as the sources are not packed, but they get its name.
    for (const file of [`dist/${entry}.d.ts`, `dist/${entry}.d.cts`]) {
      rewrite(file, (types) => types.replace(/^\/\/# sourceMappingURL=.*/m, ""));
    }
  },
});

// Built apart: a CSS import in a module would break Node, Jest and type resolution.
const stylesheet = (name: "styles" | "lite"): UserConfig => ({
  cwd: process.cwd(),
  entry: `src/${name}.css`,
  dts: false,
  onSuccess: () => rewrite(`dist/${name}.css`, (css) => withPurgeGuard(toAscii(css))),
  css: { minify: true, splitting: true, target: ["chrome111", "firefox125", "safari16.4"] },
});

/** The minifier writes out what was escaped, and a page's encoding could then garble it. */
function toAscii(css: string): string {
  return css.replace(/[^\n -~]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `);
}

/** PurgeCSS reads an app's own files, and finds no class of ours there. The minifier drops comments. */
function withPurgeGuard(css: string): string {
  return `/*! purgecss start ignore */${css}/*! purgecss end ignore */\n`;
}

function rewrite(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

const entries = [code("index"), code("lite")];
const stylesheets = existsSync("src/styles.css") ? [stylesheet("styles"), stylesheet("lite")] : [];
export default defineConfig([...entries, ...stylesheets]);
