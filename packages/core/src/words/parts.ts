import type { Span } from "../base/types.js";

/**
 * What stands between two delimiters. A `field` is never a page's name: it is what leads up to a
 * value, such as `to` and `b` in `?to=/b/c`, or a parameter in the path, such as `/ref=home`.
 */
export interface Part extends Span {
  kind: "segment" | "field" | "value" | "anchor";
}

/** `%2F` separates the parts of a link that another one wraps. A last `=` only pads an id. */
const DELIMITER = /(?:[/\\?#&]|%2f){1,9}|=(?=[^=/?#&]|$)/gi;
const STARTS_PARAMETER = /[?#&]/;
const DOTS = ".…";

export function partsOf(outline: string): Part[] {
  const parts: Part[] = [];
  let section: Part["kind"] = "segment";
  let before = "";
  DELIMITER.lastIndex = 0;
  for (let next = 0; next < outline.length;) {
    const match = DELIMITER.exec(outline);
    const after = match?.[0] ?? "";
    let start = next;
    let end = match?.index ?? outline.length;
    next = end + after.length;

    // An ellipsis may come to stand at a part's edge, so no dot does.
    while (start < end && DOTS.includes(outline[start]!)) start++;
    while (start < end && DOTS.includes(outline[end - 1]!)) end--;
    const isLast = next === outline.length;
    if (start < end) parts.push({ start, end, kind: kindOf(section, before, isLast ? "" : after) });

    if (after.includes("#")) section = "anchor";
    else if (after.includes("?")) section = "value";
    before = after;
  }
  return parts;
}

function kindOf(section: Part["kind"], before: string, after: string): Part["kind"] {
  if (after === "=") return "field";
  if (before === "=" && section === "segment") return "field";
  if (before !== "=" && section !== "value") return section;
  return after === "" || STARTS_PARAMETER.test(after) ? "value" : "field";
}
