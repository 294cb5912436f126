import { type Characters, lengthOf, textOf, toCharacters } from "../base/characters.js";
import { endsOf } from "../base/ends.js";
import { toEllipsis, toLimit } from "../base/limit.js";

/**
 * Shortens text to at most `maxLength` user-perceived characters, keeping its start and its end.
 * An odd character goes to the start. The `ellipsis` is `...` by default.
 */
export function truncateMiddle(text: string, maxLength: number, ellipsis?: string): string {
  const limit = toLimit(maxLength);
  const mark = toEllipsis(ellipsis);
  if (text.length <= limit) return text;
  return cutMiddle(toCharacters(endsOf(text, limit, mark)), limit, mark);
}

export function cutMiddle(characters: Characters, limit: number, ellipsis: string): string {
  if (characters.length <= limit) return textOf(characters);
  const room = limit - lengthOf(ellipsis);
  if (room < 1) return textOf(characters, 0, limit);
  return (
    textOf(characters, 0, Math.ceil(room / 2)) +
    ellipsis +
    textOf(characters, characters.length - Math.floor(room / 2))
  );
}
