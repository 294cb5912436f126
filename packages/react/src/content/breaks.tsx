// Where a badge that wraps may break. Chromium would not break after a slash, and no engine need
// break before a Hebrew letter, so a seam (|) follows each word. The front of a long word may break
// anywhere (~), so that it widens no page. Engines break there only if no line holds the word whole.
//
//   example.com/|docs/|set_|up?|id=|9~f~8~e~7~d6c5b4a39281706f5e4d
import type { ReactNode } from "react";

/** Stands for a seam until the text is drawn. Core escapes this character, so no URL's text has it. */
const SEAM = "\x1f";

/**
 * A word ends in a delimiter, an ellipsis, an escaped space or slash, or the plus of `red+socks`.
 * It goes on if another delimiter, a dot, a closing bracket or an accent follows.
 */
const WORD_END = /([/\\?#&=_…]|\.\.\.|%2[0f]|\b\+)(?=[^/\\?#&=_….)\]\p{M}])/giu;
/** A seam after the opening of `/docs/a` would leave the slash alone on a line. */
const SEAM_AFTER_OPENING = /^([./?#…]+)\p{Cc}/u;

/** Engines break by themselves at the hyphen of `set-up`, and inside Thai, Chinese and the like. */
const UNBROKEN = /(?:(?!-[a-z])[!-\u0dff])/;
const SEAM_OR_FRONT = /* @__PURE__ */ seamOrFrontPattern();

/** Marks the seams in what follows a host. A host has none, or a line could end in `bank.example.`. */
export function markSeams(rest: string, followsHost: boolean): string {
  const marked = rest.replace(WORD_END, `$&${SEAM}`);
  return followsHost ? marked : marked.replace(SEAM_AFTER_OPENING, "$1");
}

/** Draws a text with any seams that are marked in it, and with the fronts of its long words. */
export function withBreaks(text: string): ReactNode {
  return text.split(SEAM_OR_FRONT).map((piece, index) => {
    if (index % 2 === 0) return piece;
    // A seam is no `<wbr>`, which Chromium heeds even where lines must not wrap.
    if (piece === SEAM) return <span key={index} className="_ub-seam" aria-hidden />;
    return (
      <span key={index} className="_ub-front">
        {piece}
      </span>
    );
  });
}

/** A word of 25 characters may be too long for a phone. Its front is all but its last 20. */
function seamOrFrontPattern(): RegExp {
  const unbroken = UNBROKEN.source;
  // A front neither starts nor ends at an accent. In a pile of them, each would start a long search.
  const edge = "(?!\\p{M})";
  // An unbounded run would overflow the engine's stack.
  const front = `${edge}(?=${unbroken}{25})${unbroken}{1,999}${edge}(?=${unbroken}{20})`;
  return new RegExp(`(${SEAM}|${front})`, "iu");
}
