import { splitForDirection } from "@url-badge/core/internal";
import type { ReactElement, ReactNode } from "react";

type Draw = (text: string) => ReactNode;

export function iconPart(name: string, icon: ReactNode): ReactElement {
  return (
    <span className="_ub-icon" data-part={name} aria-hidden>
      {icon}
    </span>
  );
}

export function part(name: string, text: string, draw?: Draw): ReactNode {
  return text && <span data-part={name}>{inOrder(text, draw)}</span>;
}

/** Draws a text with its segments isolated, as neighbouring right-to-left ones would swap places. */
export function inOrder(text: string, draw: Draw = (piece) => piece): ReactNode {
  return (
    splitForDirection(text)?.map((piece, index) => (
      <bdi key={index} dir="ltr">
        {draw(piece)}
      </bdi>
    )) ?? draw(text)
  );
}
