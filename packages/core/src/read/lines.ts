import { startsWithHost } from "./bareHost.js";

/** The URL parser ignores tabs and line breaks, and so joins a URL that was wrapped over two lines. */
const BREAKS = ["\t", "\n", "\r"];
const LINE_BREAK = /[\t\n\r]+/;
export const LINE = /[^\t\n\r]+/g;
/** A line that starts a URL, unless the one before leads up to it with `=` or a scheme. */
const NEXT_URL = /(?<![=\t\n\r])(?<!\/\/)[\t\n\r]+ *([a-z][\w+.-]*:\/\/|mailto:|www\.)/i;

export function joinLines(text: string): string {
  return BREAKS.reduce((joined, blank) => joined.replaceAll(blank, ""), text);
}

/** Whether lines are a URL each, as in a spreadsheet's cell, and not one that was wrapped. */
export function areSeveralUrls(text: string): boolean {
  const [first = "", second] = text.split(LINE_BREAK, 2);
  if (second === undefined) return false;
  // With no path, the second line could as well be the end of a file's name.
  const areBare = startsWithHost(first) && startsWithHost(second) && second.includes("/");
  return areBare || NEXT_URL.test(text);
}
