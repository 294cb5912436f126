// What a badge holds that wraps: inline text, which `styles/wrap.css` leaves to the page's own lines.
import type { Shown } from "@url-badge/core/internal";
import type { ReactElement, ReactNode } from "react";
import { markSeams, withBreaks } from "./breaks.js";
import type { Content } from "./Content.js";
import { iconPart, inOrder, part } from "./parts.js";

const WORD_JOINER = "\u2060";

export const wrapping: Content<Shown> = { icon: gluedIcon, url: urlText, label: labelText };

function urlText({ host, rest }: Shown, name?: string): ReactElement {
  return (
    // Keyed, so that React never updates a text node that a page translator has moved.
    <span key={host + rest} className="_ub-flow" data-part="text" aria-label={name}>
      {part("host", host, withBreaks)}
      {inOrder(markSeams(rest, host !== ""), withBreaks)}
    </span>
  );
}

function labelText(label: ReactNode): ReactElement {
  return (
    <span className="_ub-words" data-part="label">
      {typeof label === "string" ? withBreaks(label) : label}
    </span>
  );
}

/**
 * An icon between two word joiners, or a line could break beside it. WebKit heeds no generated
 * joiner.
 */
function gluedIcon(name: string, icon: ReactNode): ReactElement {
  return (
    <span className="_ub-glue" aria-hidden>
      {WORD_JOINER}
      {iconPart(name, icon)}
      {WORD_JOINER}
    </span>
  );
}
