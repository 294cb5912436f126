import { domainToASCII } from "node:url";
import { describe, expect, test } from "vitest";
import { describeIn, WAYS } from "./helpers.js";
import { SUFFIX_LIST } from "./suffixList.js";

describe.each(WAYS)("%s", (strategy) => {
  const read = (input) => describeIn(input, 55, { strategy });

  test.each(["index.html", "report.pdf", "Report.PDF", "jquery.min.js", "main.ts:42"])(
    "%s is a file's name, and no link",
    (name) => expect(read(name)).toMatchObject({ text: name, title: name, href: undefined }),
  );

  test("a file's name with a query is no link", () => {
    expect(read("about.php?id=2")).toMatchObject({ host: "", href: undefined });
  });

  test.each(["obsidian.md", "bun.sh", "pdf.example.com", "example.com/index.html", "a.json.org"])(
    "%s is a link",
    (bare) => expect(read(bare).href).toBe(`https://${bare}`),
  );

  test("a scheme makes any name a host", () => {
    expect(read("https://index.html").host).toBe("index.html");
  });

  test.skipIf(!SUFFIX_LIST)("no top-level domain counts as a file type", () => {
    const lastLabels = SUFFIX_LIST.match(/^[^\s/]+$/gm).map((rule) => rule.split(".").at(-1));
    const domains = [...new Set(lastLabels)].map(domainToASCII);
    expect(domains.length).toBeGreaterThan(1400);
    expect(domains.filter((domain) => !read(`example.${domain}`).href)).toEqual([]);
  });
});
