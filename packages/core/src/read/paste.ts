/** Controls, white space and invisible characters, less the selectors and tags that end an emoji. */
const BLANK = /[\0- \s\xad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164]/;
const BLANK_START = /* @__PURE__ */ aroundBlanks("^", "");
/**
 * The blanks at a text's end. It reads backwards from `lastIndex`, as `$` would be tried from every
 * blank in the text.
 */
const BLANK_END = /* @__PURE__ */ aroundBlanks("(?<=(", "))");

const WRAPPERS = ["<>", "()", "[]", '""', "''", "``", "“”", "‘’", "„“", "«»", "「」"];
/** How many pairs of brackets or quotes are removed. `"<https://example.com>"` has two. */
const MAX_WRAPPERS = 2;

export function trim(text: string): string {
  BLANK_START.lastIndex = 0;
  BLANK_END.lastIndex = text.length;
  const start = BLANK_START.exec(text)![0].length;
  return text.slice(start, text.length - BLANK_END.exec(text)![1]!.length);
}

/** What is inside the brackets or quotation marks around a text, if it has any. */
export function unwrap(text: string): string {
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const closer = text.slice(-1);
    // In `"a" and "b"`, the outer marks are no pair.
    if (!WRAPPERS.includes(text[0] + closer) || text.includes(`${closer} `, 1)) break;
    text = trim(text.slice(1, -1));
  }
  return text;
}

function aroundBlanks(before: string, after: string): RegExp {
  return new RegExp(`${before}${BLANK.source}*${after}`, "y");
}
