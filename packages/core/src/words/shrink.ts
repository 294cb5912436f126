import type { Span } from "../base/types.js";
import { extensionOf } from "./extensions.js";
import { isMisleadingCutInWord } from "./misleadingCuts.js";
import type { Name } from "./shapes.js";
import { type Row, textAt, wordsIn } from "./split.js";

/** A stump is the end of a word that has no room. A shorter one than this says nothing. */
const SHORTEST_STUMP = 3;
/** Fewer words from a slug's start, such as `why-are-we`, say less than as many from its end. */
const TELLING_START = 4;
/** Without its real extension, `report.pdf.exe` would read as a PDF. */
const ENDS_AS_FILE = /\.[a-z][a-z\d]{1,3}$/i;

type Fits = (span: Span) => boolean;

/** In little room, a name makes do without its extension, with one word, or with a stump. */
export function shrink(row: Row, name: Name, fits: Fits): Name {
  if (fits(name)) return name;
  const stem = { ...name, end: name.end - extensionOf(textAt(row, name)).length };
  const fitsAsStem = (span: Span) =>
    fits(span) && !ENDS_AS_FILE.test(row.outline.slice(name.start, span.end));
  if (fitsAsStem(stem)) return stem;

  if (name.keepsStart && saysMoreFromStart(row, name, fits)) return name;
  return (
    toLastWord(row, name, fits) ?? toWord(row, stem, fitsAsStem) ?? toStump(row, name, fits) ?? name
  );
}

function saysMoreFromStart(row: Row, name: Name, fits: Fits): boolean {
  const words = wordsIn(row, name);
  const fromStart = words.filter(({ end }) => fits({ start: name.start, end })).length;
  const fromEnd = words.filter(({ start }) => fits({ start, end: name.end })).length;
  const opensPath = name.start <= row.lead;
  return fromStart >= TELLING_START || (opensPath && fromStart > fromEnd);
}

function toLastWord(row: Row, name: Name, fits: Fits): Name | undefined {
  const last = wordsIn(row, name).at(-1);
  return last && fits(last) ? { ...name, keepsStart: false } : undefined;
}

function toWord(row: Row, name: Name, fits: Fits): Name | undefined {
  const word = wordsIn(row, name).findLast(
    (word) => word.end - word.start >= SHORTEST_STUMP && fits(word),
  );
  return word && { ...name, end: word.end, keepsStart: false };
}

function toStump(row: Row, name: Name, fits: Fits): Name | undefined {
  const last = wordsIn(row, name).at(-1);
  if (!last) return undefined;
  const stemEnd = last.end - extensionOf(textAt(row, last)).length;
  for (let start = last.start; start <= stemEnd - SHORTEST_STUMP; start++) {
    const stump = { start, end: last.end };
    if (fits(stump) && !isMisleadingCutInWord(row.outline, last, start))
      return { ...name, ...stump };
  }
  return undefined;
}
