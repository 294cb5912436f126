import { textOf, toCharacters } from "../base/characters.js";

/** The least that a text's characters take on average, in `ch`. */
const NARROWEST = 0.6;

/**
 * The characters whose width is a short badge's minimum. A long text gets none: CSS has a fixed
 * minimum for it.
 */
export function textOfMinimumWidth(text: string, minimum: number): string {
  const characters = toCharacters(text);
  return characters.length * NARROWEST < minimum ? textOf(characters, -minimum) : "";
}
