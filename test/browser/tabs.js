// A new tab takes four times as long as a navigation, so a test takes over those of the one before.

/** Runs in the page. The pointer's place and an emulated medium would outlast a navigation. */
const isUntouched = () => !document.querySelector(":hover") && matchMedia("screen").matches;

/** A tab has a `page`, and a way to `close`. */
export function createTabs() {
  const taken = [];
  const spare = new Map();

  /** Tabs of one `kind` can stand in for each other. One of no kind is new, and used once. */
  async function take(create, kind) {
    const tab = spare.get(kind)?.pop() ?? (await create());
    taken.push([tab, kind]);
    return tab.page;
  }

  async function giveBack() {
    for (const [tab, kind] of taken.splice(0)) {
      if (kind && (await tab.page.evaluate(isUntouched))) {
        spare.set(kind, [...(spare.get(kind) ?? []), tab]);
      } else await tab.close();
    }
  }

  return { take, giveBack };
}
