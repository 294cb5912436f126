import { readFileSync } from "node:fs";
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
