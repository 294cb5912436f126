import { describeUrl } from "@url-badge/react";
import type { ReactElement } from "react";

/** Between these, right-to-left words would swap places. */
const DELIMITER = /([/?#&=]|\.\.\.)/;

interface Props {
  url: string;
  text: string;
  /** The start of the text that is its host. */
  host: string;
}

/** A cut in a badge's pill. A badge would squeeze it in a narrow box, and this wraps. */
export function WholeText({ url, text, host }: Props): ReactElement {
  const { href, title } = describeUrl(url);
  const rest = text.slice(host.length).split(DELIMITER);
  return (
    <a
      className="url-badge whole"
      href={href}
      title={title}
      dir="ltr"
      target="_blank"
      rel="noreferrer"
    >
      <b>{host}</b>
      {rest.map((piece, i) => (
        <bdi key={i} dir="ltr">
          {piece}
        </bdi>
      ))}
    </a>
  );
}
