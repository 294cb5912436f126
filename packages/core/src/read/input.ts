/** 2 MiB, the longest URL that Chromium opens. */
export const MAX_URL_LENGTH = 2 * 1024 * 1024;
export const TOO_LONG = "URL too long";

const DEFAULT_PRINT = /^\[object \w+\]$/;
/**
 * Half of a surrogate pair. With the `u` flag, Safari 16.4 would take each pair's second half for a
 * lone one.
 */
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

/** A value with no text of its own, such as `false` from a condition, counts as empty. */
export function toInput(value: unknown): string {
  if (typeof value === "string") return value;
  if (value == null || typeof value === "boolean" || typeof value === "function") return "";
  try {
    const text = `${value}`;
    return DEFAULT_PRINT.test(text) ? "" : text;
  } catch {
    return "";
  }
}

/** Stands in for `String.prototype.toWellFormed`, which Node 18 lacks. */
export function toWellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, "\ufffd");
}
