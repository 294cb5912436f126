import { textOf, toCharacters } from "../characters.js";

/** Enough to tell what a badge is, and still a narrow column. `styles/line.css` has the same. */
const USUAL_MINIMUM = 12;
/** So many characters are wider than that, however narrow they are. */
const SURELY_WIDER = 20;

/** The text whose width a short badge keeps in a crowded table. A long one needs none. */
export function textOfMinimumWidth(text: string): string {
  const characters = toCharacters(text);
  return characters.length < SURELY_WIDER ? textOf(characters, -USUAL_MINIMUM) : "";
}
