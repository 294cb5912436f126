import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

test("imports run one way, those of types too", () => {
  const done = new Set();
  function follow(file, importers) {
    expect(importers).not.toContain(file);
    if (done.has(file)) return;
    for (const [, path] of readFileSync(file, "utf8").matchAll(/from "(\..*)\.js"/g)) {
      follow(join(dirname(file), `${path}.ts`), [...importers, file]);
    }
    done.add(file);
  }
  for (const entry of ["index", "internal", "lite"]) follow(`packages/core/src/${entry}.ts`, []);
  expect(done.size).toBeGreaterThan(40);
});

test.each(["base", "read", "readable", "shorten", "words", "list"])(
  "%s imports nothing from the root",
  (name) => {
    const folder = `packages/core/src/${name}`;
    for (const file of readdirSync(folder)) {
      expect(readFileSync(join(folder, file), "utf8"), file).not.toMatch(/from "\.\.\/[^/]*"/);
    }
  },
);
