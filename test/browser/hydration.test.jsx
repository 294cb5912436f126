import { expect, test } from "vitest";
import { UrlBadge } from "../../packages/react/dist/index.js";
import { bundle } from "../bundle.js";
import { AWKWARD } from "./awkward.js";
import { setUpBrowser } from "./harness.js";

const { open } = setUpBrowser();

/** React's development build, which is the one that warns. */
const hydrating = (list) =>
  bundle(`
    import { useEffect } from "react";
    import { hydrateRoot } from "react-dom/client";
    import { UrlBadge } from "./packages/react/dist/index.js";
    function List({ list }) {
      useEffect(() => void (window.rendered = true));
      return list.map((props, i) => <UrlBadge key={i} {...props} />);
    }
    const root = hydrateRoot(document.querySelector("main"), <List list={${JSON.stringify(list)}} />);
    window.show = (list) => root.render(<List list={list} />);
  `);

async function hydrate(onServer, inBrowser = onServer) {
  const page = await open(
    onServer.map((props, i) => <UrlBadge key={i} {...props} />),
    { script: hydrating(inBrowser) },
  );
  await page.waitForFunction(() => window.rendered);
  return page;
}

test("awkward URLs hydrate with no warning", async () => {
  const list = AWKWARD.flatMap((url) => [
    { url },
    { url, strategy: "smart", maxLength: 30 },
    { url, fit: true },
    { url, wrap: true },
  ]);
  expect((await hydrate(list)).problems).toEqual([]);
});

test("a mismatch would be seen", async () => {
  expect((await hydrate([{ url: "a.test" }], [{ url: "b.test" }])).problems).not.toEqual([]);
});

test.each([false, true])("a changed url shows, fit: %s", async (fit) => {
  const page = await hydrate([{ url: "https://a.test/one", fit }]);
  await page.evaluate((fit) => window.show([{ url: "https://b.test/two", fit }]), fit);
  expect(await page.getByTitle("https://b.test/two").textContent()).toBe("b.test/two");
});

test.each([{}, { fit: true }, { wrap: true }, { label: "Notes", withHost: true }])(
  "a changed url shows after a translator wrapped the text: %j",
  async (props) => {
    const page = await hydrate([{ url: "https://a.test/one", ...props }]);
    await page.$eval("a", (badge) => {
      const texts = [badge, ...badge.querySelectorAll("*")]
        .flatMap((e) => [...e.childNodes])
        .filter((node) => node instanceof Text);
      for (const text of texts)
        text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
    });
    for (const text of ["b.test/two", "c.test", "d.test/שלום"]) {
      await page.evaluate((list) => window.show(list), [{ url: `https://${text}`, ...props }]);
      const expected = props.label ? `Notes ${text.split("/")[0]}` : text;
      expect(await page.getByTitle(`https://${text}`).textContent()).toBe(expected);
    }
    expect(page.problems).toEqual([]);
  },
);
