import { buildSync } from "esbuild";

/** Bundles a module, given as text with paths from the repository's root, as an app would. */
export function bundle(contents, options) {
  const stdin = { contents, resolveDir: process.cwd(), loader: "jsx" };
  return buildSync({
    stdin,
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
    ...options,
  }).outputFiles[0].text;
}
