import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync, transformSync } from "esbuild";
import { preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import workspace from "../../package.json";
import { setUpBrowser, styleOf } from "../browser/harness.js";
import { bundle } from "../bundle.js";

const { visit } = setUpBrowser();
const scratch = mkdtempSync(join(tmpdir(), "url-badge-"));
const tarball = (name) => join(scratch, `url-badge-${name}-${workspace.version}.tgz`);
const pinned = (...names) => names.map((name) => `${name}@${workspace.devDependencies[name]}`);

const NPM = ["npm", "install"];
const PNPM = ["npx", "--yes", workspace.packageManager, "add"];
const REACT_18 = ["react@18", "react-dom@18", "@types/react@18", "@types/react-dom@18"];
const REACT_19 = pinned("react", "react-dom", "@types/react", "@types/react-dom");

// A consumer has none of the settings that Vitest and `npm run` give this process.
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
for (const name of Object.keys(env))
  if (/^(NODE_ENV|NODE_PATH|npm_config_local_prefix|npm_package_.*)$/.test(name)) delete env[name];

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function newProject(template, type = "module") {
  const folder = mkdtempSync(join(scratch, "consumer-"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type }));
  if (template) cpSync(join(import.meta.dirname, template), folder, { recursive: true });
  return folder;
}

/** A repository of the working tree, so that uncommitted changes are tested too. */
async function snapshotRepository() {
  const repository = join(scratch, "repository");
  mkdirSync(repository);
  await run(repository, "git", "init");
  const git = [
    "git",
    `--work-tree=${process.cwd()}`,
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
  ];
  await run(repository, ...git, "add", "--all");
  await run(repository, ...git, "commit", "--message", "Snapshot");
  return `git+file://${repository}`;
}

beforeAll(async () => {
  for (const name of ["core", "react"])
    await run(`packages/${name}`, "npm", "pack", "--pack-destination", scratch);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(["core", "react"])(
  "the %s tarball is complete, and passes publint and attw",
  async (name) => {
    const files = (await run(".", "tar", "-tf", tarball(name))).split("\n");
    const expected = ["LICENSE", "README.md", "dist/index.js.map", "dist/THIRD-PARTY-LICENSES.md"];
    expect(files).toEqual(expect.arrayContaining(expected.map((file) => `package/${file}`)));
    const read = (...names) =>
      run(".", "tar", "-xOf", tarball(name), ...names.map((file) => `package/${file}`));
    expect(
      await read("dist/index.d.ts", "dist/index.d.cts", "dist/lite.d.ts", "dist/lite.d.cts"),
    ).not.toContain("sourceMappingURL");
    for (const file of ["LICENSE", "dist/THIRD-PARTY-LICENSES.md"])
      expect(await read(file)).toContain("Punycode.js");
    await run(".", "npx", "publint", "--strict", tarball(name));
    await run(".", "npx", "attw", tarball(name), "--entrypoints", ".", "lite");
  },
);

test("core works alone in plain Node", async () => {
  const project = newProject();
  await run(project, ...NPM, tarball("core"));
  const program = `for (const entry of ["@url-badge/core", "@url-badge/core/lite"])
    console.log((await import(entry)).formatUrlBadge("https://xn--bcher-kva.example/a"))`;
  expect(await run(project, "node", "--input-type=module", "-e", program)).toBe(
    "bücher.example/a\nxn--bcher-kva.example/a\n",
  );
  expect(readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "@url-badge",
  ]);
});

test.each([
  ["the tarball with npm", 18, NPM, "@url-badge/react", () => tarball("react")],
  ["the tarball with pnpm", 19, PNPM, "@url-badge/react", () => tarball("react")],
  ["git with npm", 19, NPM, "url-badge", snapshotRepository],
])("a Vite app installs %s, on React %i", async (_, react, install, importName, source) => {
  const project = newProject("vite-app");
  const main = join(project, "main.tsx");
  writeFileSync(main, readFileSync(main, "utf8").replaceAll("@url-badge/react", importName));
  await run(
    project,
    ...install,
    await source(),
    ...(react === 18 ? REACT_18 : REACT_19),
    ...pinned("vite", "typescript"),
  );
  // Tools that ignore `exports` need a real file.
  expect(readdirSync(join(project, "node_modules", importName))).toEqual(
    expect.arrayContaining(["styles.css", "lite.css", "lite"]),
  );
  await run(project, "npx", "tsc");
  await run(project, "npx", "tsc", "--module", "preserve", "--moduleResolution", "bundler");
  await run(project, "npx", "vite", "build");

  const server = await preview({ root: project, preview: { host: "127.0.0.1", port: 0 } });
  try {
    const page = await visit(server.resolvedUrls.local[0]);
    expect(parseInt(await page.getAttribute("main", "data-react"))).toBe(react);
    expect(await page.getByRole("link", { name: "example.com/watch?v=1" }).count()).toBe(2);
    expect(await styleOf(page, "[data-wrap]", "display")).toEqual(["inline"]);
    expect(await styleOf(page, "[data-part=host]", "fontWeight")).toEqual(["600"]);
    expect(page.problems).toEqual([]);
  } finally {
    await server.close();
  }
});

test.each([29, 30])("Jest %i finds the badge by its text, at its defaults", async (version) => {
  const project = newProject("jest-app", "commonjs");
  const tools = [`jest@${version}`, `jest-environment-jsdom@${version}`];
  const libraries = pinned("react", "react-dom", "@testing-library/react", "@testing-library/dom");
  await run(project, ...NPM, tarball("react"), ...tools, ...libraries);
  const report = JSON.parse(await run(project, "npx", "jest", "--json"));
  expect(report).toMatchObject({ numPassedTests: 3, numFailedTests: 0 });
});

test("a CommonJS TypeScript project compiles and runs", async () => {
  const project = newProject("commonjs-app", "commonjs");
  const libraries = pinned("react", "@types/react", "typescript");
  await run(project, ...NPM, tarball("react"), tarball("core"), ...libraries);
  await run(project, "npx", "tsc");
  expect(await run(project, "node", "main.js")).toBe("example.com/a object\n".repeat(2));

  // A bundler gets the ES module even from `require`, so that it can leave out what is unused.
  const { metafile } = buildSync({
    entryPoints: ["main.js"],
    absWorkingDir: project,
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(
    Object.keys(metafile.inputs)
      .filter((file) => file.includes("@url-badge"))
      .sort(),
  ).toEqual([
    "node_modules/@url-badge/core/dist/index.js",
    "node_modules/@url-badge/core/dist/lite.js",
    "node_modules/@url-badge/react/dist/index.js",
    "node_modules/@url-badge/react/dist/lite.js",
  ]);
});

test.each(["styles.css", "lite.css"])(
  "postcss-import and Tailwind 3's CLI find %s",
  async (file) => {
    const project = newProject();
    await run(project, ...NPM, tarball("react"), "tailwindcss@3", "postcss@8", "postcss-import@16");
    writeFileSync(
      join(project, "app.css"),
      `@import "@url-badge/react/${file}"; @tailwind utilities;`,
    );
    const program = `
    const css = require("fs").readFileSync("app.css");
    require("postcss")(require("postcss-import")).process(css, { from: "app.css" }).then((r) => console.log(r.css))`;
    for (const command of [
      ["node", "--input-type=commonjs", "-e", program],
      ["npx", "tailwindcss", "--input", "app.css"],
    ]) {
      expect(await run(project, ...command)).toContain("--url-badge-radius");
    }
  },
);

test("Next.js renders badges in a Server Component, and ships none of their code", async () => {
  const project = newProject("next-app");
  // The router's recipe, changed as the manual says.
  const recipe = readFileSync("packages/react/stories/recipes/AppUrl.tsx", "utf8")
    .replace('{ Link } from "react-router"', 'Link from "next/link"')
    .replace("to={href}", "href={href}");
  const { code } = transformSync(recipe, { loader: "tsx", jsx: "preserve" });
  writeFileSync(join(project, "app/AppUrl.jsx"), code);
  await run(project, ...NPM, tarball("react"), "next@16.5.2", ...pinned("react", "react-dom"));
  await run(project, "npx", "next", "build");

  const read = (folder, ending) =>
    readdirSync(join(project, folder), { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(join(project, folder, file), "utf8"))
      .join("");
  const html = read(".next/server/app", "index.html");
  expect(html.match(/<a [^>]*class="url-badge"/g)).toHaveLength(5);
  expect(html.match(/<a [^>]*target="_blank"/g)).toEqual([expect.stringContaining("example.org")]);
  expect(html).toContain('href="/docs/start"');
  expect(read(".next/static", ".css")).toContain(".url-badge");
  expect(read(".next/server", ".js")).toContain("URL too long");
  expect(read(".next/static", ".js")).not.toMatch(/URL too long|url-badge/);
});

test.each(["index", "lite"])("%s loads under the react-server condition", async (entry) => {
  const program = `
    import * as React from "react";
    import { UrlBadge } from "./packages/react/dist/${entry}.js";
    // React's own renderers do not load here, so this calls the forwardRef and then the memo.
    const { type: memo, props } = UrlBadge.render({ url: "example.com" }, null);
    console.log(typeof React.useState, memo.type(props).props.href)`;
  const flags = ["--conditions=react-server", "--input-type=module"];
  expect(await run(".", "node", ...flags, "-e", program)).toBe("undefined https://example.com\n");
});

test("an app that imports only lite gets none of the full entry's code", () => {
  const [full, lite] = ["index", "lite"].map((entry) =>
    bundle(`export * from "./packages/react/dist/${entry}.js"`, {
      external: ["react"],
      treeShaking: false,
    }),
  );
  for (const piece of ["_ub-twin", "fbclid", "proportional", "passphrase", "Overflow: input"]) {
    expect([full.includes(piece), lite.includes(piece)], piece).toEqual([true, false]);
  }
});
