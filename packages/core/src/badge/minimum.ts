import { textOf, toCharacters } from "../base/characters.js";

/** The least that a text's characters take on average, in `ch`. */
const NARROWEST = 0.6;

/** The text whose width a short badge keeps when it is crowded. A long one needs none. */
export function textOfMinimumWidth(text: string, minimum: number): string {
  const characters = toCharacters(text);
  return characters.length * NARROWEST < minimum ? textOf(characters, -minimum) : "";
}
