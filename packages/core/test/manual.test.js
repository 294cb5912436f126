import { expect, test } from "vitest";
import { blocksWithResults, CALL_AND_RESULT, tableRows } from "../../../test/manual.js";
import * as core from "../src/index.js";

const [rows, blocks] = [tableRows("Input"), blocksWithResults()];

test("the manual's examples are found", () => {
  expect(rows.length).toBeGreaterThan(50);
  expect(blocks.length).toBeGreaterThan(5);
});

test.each(rows)("$Input is shown as the manual says", (row) => {
  const { Input, maxLength = core.DEFAULT_MAX_LENGTH, ...printed } = row;
  const describe = (strategy) => core.describeUrl(Input, Number(maxLength), { strategy });
  expect({
    Text: describe().text,
    "Text with smart": describe("smart").text,
    "Text with proportional": describe("proportional").text,
    Link: describe().href ?? "none",
    Title: describe().title,
  }).toMatchObject(printed);
});

test.each(blocks)("code block %# in $file gives what it prints", ({ code }) => {
  const checks = code
    .replace(/^import .*/gm, "")
    .replace(
      CALL_AND_RESULT,
      (_, call, result) => `expect(${call}).toEqual(${result.replace(/^\/\//gm, "")});`,
    );
  new Function("expect", ...Object.keys(core), checks)(expect, ...Object.values(core));
});
