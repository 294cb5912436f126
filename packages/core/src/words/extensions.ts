import { matchesAt } from "../base/spans.js";

/**
 * Such as `.pdf`, with the line and column that a stack trace adds. Only a real double, such as
 * `.tar.gz`, `.min.js`, `.d.ts` or `.js.map`, is one piece: any other dot is inside a name.
 */
const EXTENSION =
  /(?:\.(?:tar|min|d|test|spec|js|css|csv|html)(?!\.html))?\.[a-z][a-z\d]{0,6}(?::\d{1,6}){0,2}/;
const AT_END = /* @__PURE__ */ around("", "$", "i");
/** A name may end in a bracket, as in `report (1).pdf`. */
const AFTER_WORD = /* @__PURE__ */ around("[)\\]_-]{0,2}", "(?![\\w.-])", "iy");

export function extensionOf(text: string): string {
  return AT_END.exec(text)?.[0] ?? "";
}

export function stemOf(text: string): string {
  return text.slice(0, text.length - extensionOf(text).length);
}

/** Where the extension ends that follows the word at `wordEnd`, or that index if none does. */
export function endOfExtension(text: string, wordEnd: number): number {
  return matchesAt(AFTER_WORD, text, wordEnd) ? AFTER_WORD.lastIndex : wordEnd;
}

function around(before: string, after: string, flags: string): RegExp {
  return new RegExp(before + EXTENSION.source + after, flags);
}
