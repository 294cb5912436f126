import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const FOLDER = "packages/react/stories/recipes";

test("the manual's recipes are the code that the stories show and the browser tests run", () => {
  const printed = readFileSync("docs/recipes.md", "utf8").match(/(?<=```tsx\n).*?(?=```)/gs);
  const run = readdirSync(FOLDER).map((file) => readFileSync(`${FOLDER}/${file}`, "utf8"));
  expect(printed.sort()).toEqual(run.sort());
});
