/** A text as user-perceived characters. Where each is one code unit, the string itself serves. */
export type Characters = string | string[];

const NOT_ASCII = /[^ -~]/;
/** Characters that may join their neighbour. Text with none of them skips the slow segmenter. */
const MAY_JOIN = /[\p{M}\p{C}\u0d00-\u11ff\ua960-\uabff\ud7b0-\u{10ffff}]/u;
/**
 * Text is segmented a window at a time, as some engines take quadratic time over a long string.
 * No real character fills a window, so a pile of combining marks counts as many.
 */
const WINDOW = /.{1,32}/suy;

let segmenter: Intl.Segmenter | undefined;

export function toCharacters(text: string): Characters {
  if (!NOT_ASCII.test(text) || !MAY_JOIN.test(text)) return text;
  // Without a segmenter, a cut may split an emoji into its parts, and the page still renders.
  if (!Intl.Segmenter) return [...text];
  segmenter ??= new Intl.Segmenter();
  const characters: string[] = [];
  for (WINDOW.lastIndex = 0; WINDOW.lastIndex < text.length;) {
    const window = WINDOW.exec(text)![0];
    const found = MAY_JOIN.test(window)
      ? Array.from(segmenter.segment(window), (found) => found.segment)
      : [...window];
    // The window's last character may be cut off, so the next window starts with it.
    if (found.length > 1 && WINDOW.lastIndex < text.length) WINDOW.lastIndex -= found.pop()!.length;
    characters.push(...found);
  }
  return characters;
}

export function lengthOf(text: string): number {
  return toCharacters(text).length;
}

export function textOf(characters: Characters, start = 0, end?: number): string {
  if (typeof characters === "string") return characters.slice(start, end);
  return characters.slice(start, end).join("");
}
