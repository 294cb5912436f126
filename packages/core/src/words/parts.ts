import type { Span } from "../types.js";

/** What stands between two delimiters. `?to=//b/c` has the field `to`, the host `b` and the value `c`. */
export interface Part extends Span {
  kind: "segment" | "field" | "value" | "anchor" | "host";
}

/** `%2F` separates the parts of a link that another one wraps. */
const DELIMITER = /[/\\?#&=]|%2f/gi;
const AFTER_TWO_SLASHES = /(?<=\/\/|%2f%2f)/iy;
const DOTS = ".…";

export function partsOf(outline: string): Part[] {
  const parts: Part[] = [];
  let section: Part["kind"] = "segment";
  DELIMITER.lastIndex = 0;
  for (let next = 0; next < outline.length;) {
    const match = DELIMITER.exec(outline);
    const delimiter = match?.[0] ?? "";
    let start = next;
    let end = match?.index ?? outline.length;
    next = end + delimiter.length;

    AFTER_TWO_SLASHES.lastIndex = start;
    const isHost = section !== "segment" && AFTER_TWO_SLASHES.test(outline);
    // An ellipsis may come to stand at a part's edge, so no dot does.
    while (start < end && DOTS.includes(outline[start]!)) start++;
    while (start < end && DOTS.includes(outline[end - 1]!)) end--;
    if (start < end)
      parts.push({ start, end, kind: delimiter === "=" ? "field" : isHost ? "host" : section });

    if (delimiter === "#") section = "anchor";
    else if (delimiter === "?" && section === "segment") section = "value";
  }
  return parts;
}
