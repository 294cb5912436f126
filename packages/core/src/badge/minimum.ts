import { textOf, toCharacters } from "../characters.js";

/** So many characters are wider than a `ch`, however narrow they are. */
const SURELY_WIDER = 5 / 3;

/** The text whose width a short badge keeps when it is crowded. A long one needs none. */
export function textOfMinimumWidth(text: string, minimum: number): string {
  const characters = toCharacters(text);
  return characters.length < minimum * SURELY_WIDER ? textOf(characters, -minimum) : "";
}
