/** Fits a typical host and a few words of path, and still less than a line of prose. */
export const DEFAULT_MAX_LENGTH = 55;
export const DEFAULT_ELLIPSIS = "...";

/** Turns a caller's `maxLength` into a whole number from 0 up, or `Infinity`. */
export function toLimit(maxLength: number): number {
  if (typeof maxLength !== "number" || isNaN(maxLength)) {
    throw new TypeError("maxLength must be a number");
  }
  return Math.max(0, Math.floor(maxLength));
}
