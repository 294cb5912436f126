// What a badge holds that stays on one line, and is squeezed when it lacks room.
import {
  type BadgeDescription,
  squeeze,
  type Squeezed,
  textOfMinimumWidth,
} from "@url-badge/core/internal";
import type { ReactElement, ReactNode } from "react";
import { isText } from "../nodes.js";
import type { Content } from "./Content.js";
import { isAddress } from "./isAddress.js";
import { iconPart, inOrder, part } from "./parts.js";

/** A path up to its last segment. */
const MIDDLE = /^[^?#]*(?=\/[^/?#])/;

/**
 * The floor is the fewest characters that a crowded badge keeps. `line.css` and `table.css` have
 * the same numbers.
 */
const FLOOR = 12;
const CELL_FLOOR = 20;

export const oneLine: Content<BadgeDescription> = {
  icon: iconPart,
  url: urlText,
  label: labelText,
};

/** The URL's text, and the twin that `styles/squeeze.css` draws when it lacks room. */
function urlText(shown: BadgeDescription, name?: string, fit?: boolean): ReactElement {
  const { host, rest } = shown;
  const text = host + rest;
  const middle = fit ? (MIDDLE.exec(rest)?.[0] ?? "") : "";
  const content = inWindow(
    // Keyed, so that React never updates a text node that a page translator has moved.
    <span key={text} className="_ub-real">
      {part("host", host)}
      {fit ? part("middle", middle) : inOrder(rest)}
      {fit && part("end", rest.slice(middle.length))}
    </span>,
    twinOf(squeeze(shown), text, host ? "host" : "end"),
  );
  return textBox("text", text, content, name);
}

/**
 * The box around a URL's text. A short text brings its own floor, so that CSS does not pad it to
 * the usual one.
 */
function textBox(part: string, text: string, content: ReactElement, name?: string): ReactElement {
  return (
    <span
      className="_ub-box _ub-text"
      data-part={part}
      data-floor={textOfMinimumWidth(text, FLOOR) || undefined}
      data-cell-floor={textOfMinimumWidth(text, CELL_FLOOR) || undefined}
      aria-label={name}
    >
      {content}
    </span>
  );
}

/**
 * The twin is the shorter text that CSS draws when the real one lacks room. See `styles/twin.css`.
 * If the whole site may show, the end part is written even with no text. The stylesheet hangs an
 * empty box from it, which pushes the cut form of the site out of sight.
 */
function twinOf(
  { site, cutSite, end, middle, fallback }: Squeezed,
  text: string,
  sitePart: string,
): ReactElement {
  // The twin shows only when the text does not fit. So if the site is all the text, only its cut
  // form is needed.
  const mayFit = site !== text;
  return (
    <span className="_ub-twin" aria-hidden>
      {fallback && twinOf(fallback, text, sitePart)}
      {site && (
        <span data-part={sitePart} data-text={mayFit ? site : undefined} data-cut={cutSite} />
      )}
      {mayFit && <span data-part="end" data-text={end} />}
      {middle && <span data-part="middle" data-text={middle} />}
    </span>
  );
}

function labelText(label: ReactNode): ReactElement {
  const floor = typeof label === "string" ? textOfMinimumWidth(label, FLOOR) : undefined;
  return (
    <span className="_ub-box" data-floor={floor}>
      {inWindow(labelPart(label))}
    </span>
  );
}

export function oneLineWithHost(label: ReactNode, host: BadgeDescription): ReactElement {
  // A label that is the link's own address is drawn once. It is squeezed as a host is, so that its
  // site stays.
  if (isAddress(label, host)) return textBox("label", label, urlText(host));
  return (
    <span className="_ub-box">
      {inWindow(
        <span className="_ub-pair">
          <span>{labelPart(label)}</span>{" "}
          <span dir="ltr" translate="no">
            {urlText(host)}
          </span>
        </span>,
      )}
    </span>
  );
}

function labelPart(label: ReactNode): ReactElement {
  return (
    <span className="_ub-label" data-part="label">
      {isText(label) && <span className="_ub-weight" />}
      {label}
    </span>
  );
}

/** `styles/line.css` explains the strut and the window, and `styles/squeeze.css` the post. */
function inWindow(content: ReactElement, twin?: ReactElement): ReactElement {
  return (
    <span className="_ub-strut">
      <span className="_ub-window">
        {twin && <span className="_ub-post" />}
        {content}
        {twin}
      </span>
    </span>
  );
}
