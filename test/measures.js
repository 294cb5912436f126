// How well texts show real links, in percent of the rows. `texts[i]` is the text of `rows[i]`.
import { domainToASCII } from "node:url";

const percent = (shares) => (100 * shares.reduce((sum, share) => sum + share, 0)) / shares.length;
const wordsOf = (text) => text.toLowerCase().split(/%..|[^a-z\d]/);

/** The rows whose text is also another page's. */
export function percentAlike(rows, texts) {
  const pages = new Map();
  texts.forEach((text, i) => pages.set(text, (pages.get(text) ?? new Set()).add(rows[i].page)));
  return percent(texts.map((text) => pages.get(text).size > 1));
}

/** The rows whose path shows a stump of one of the URL's words. */
export function percentBreakingWord(rows, texts) {
  return percent(
    rows.map(({ url }, i) => {
      const whole = wordsOf(url);
      const plain = whole.filter((word) => /^[a-z]{2,15}$/.test(word));
      return wordsOf(texts[i].replace(/^[^/]*/, "")).some(
        (stump) => !whole.includes(stump) && stump && plain.some((word) => word.includes(stump)),
      );
    }),
  );
}

/** The rows whose host does not end in the whole registrable domain. */
export function percentCuttingSite(rows, texts) {
  return percent(
    rows.map(({ site }, i) => {
      const host = `.${texts[i].split(/[/?#]/)[0].replace(/(:\d+)?\.*$/, "")}`;
      return site !== "" && ![site, domainToASCII(site)].some((name) => host.endsWith(`.${name}`));
    }),
  );
}

/** Of rows with two title words or more: how many of the words show, and how many rows show none. */
export function percentOfTitleWords(rows, texts) {
  const shares = rows.flatMap(({ words }, i) => {
    const shown = wordsOf(texts[i]);
    if (words.length < 2) return [];
    return words.filter((word) => shown.includes(word)).length / words.length;
  });
  return { shown: percent(shares), none: percent(shares.map((share) => share === 0)) };
}
