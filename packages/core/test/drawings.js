/** What a browser draws of left-to-right words in nested direction isolates. */
export function draw(line) {
  const open = [{ items: [] }];
  const close = () => {
    const { items, isLeftwards } = open.pop();
    open.at(-1).items.push((isLeftwards ? items.reverse() : items).join(""));
  };
  for (const token of line.replace(/[\u200b\u200f\u2060]/g, "").split(/([\u2066\u2067\u2069])/)) {
    if (token === "\u2069") close();
    else if (/[\u2066\u2067]/.test(token))
      open.push({ items: [], isLeftwards: token === "\u2067" });
    else open.at(-1).items.push(token);
  }
  while (open.length > 1) close();
  return open[0].items.join("").replaceAll("\xa0", " ");
}

/** What is drawn of a line, for each place where it may wrap. */
export const drawingsOf = (line) =>
  line.split("\u200b").map((_, i, pieces) => draw(pieces.slice(0, i + 1).join("")));

/** Each line that a squeezed badge may draw, from the one for the widest box. */
export function linesOf({ site, end, middle, cutSite, fallback }) {
  if (!fallback) return [site + end + middle, cutSite].filter(Boolean);
  // Such an end is kept from wrapping.
  return [site + end.replaceAll("\u200b", "") + middle, ...linesOf(fallback)];
}
