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

/** Turns a caller's `ellipsis` into a string. `null` and `undefined` ask for the default. */
export function toEllipsis(ellipsis: string | null | undefined): string {
  if (ellipsis == null) return DEFAULT_ELLIPSIS;
  if (typeof ellipsis !== "string") throw new TypeError("ellipsis must be a string");
  return ellipsis;
}
