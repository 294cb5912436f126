import { DEFAULT_MAX_LENGTH } from "./limit.js";

/** The most that one character can take: 32 code points, each as four escaped bytes. */
const MAX_CHARACTER_LENGTH = 32 * 4 * 3;
/** The escaped length of a flag emoji. Leaving out a multiple of it keeps a row of flags paired. */
const FLAG_LENGTH = 2 * 4 * 3;

/** Leaves out the middle of a huge text, which no cut within the budget would show. */
export function endsOf(text: string, limit: number, ellipsis: string): string {
  const reach = Math.max(limit, DEFAULT_MAX_LENGTH) * MAX_CHARACTER_LENGTH;
  const spare = text.length - 2 * reach;
  if (spare < FLAG_LENGTH) return text;
  return text.slice(0, reach) + ellipsis + text.slice(reach + spare - (spare % FLAG_LENGTH));
}
