import { isCut, UrlBadge } from "@url-badge/react";
import "@url-badge/react/styles.css";
import { type SyntheticEvent, useState } from "react";

const url = "https://example.com/docs/guides/install";

export function Example() {
  const [answer, setAnswer] = useState("Point at a badge, or reach it with Tab.");
  const ask = (event: SyntheticEvent) => setAnswer(`isCut: ${isCut(event.currentTarget)}`);
  return (
    <>
      {[300, 180].map((width) => (
        <p key={width} style={{ width }}>
          <UrlBadge url={url} onPointerEnter={ask} onFocus={ask} />
        </p>
      ))}
      <p role="status">{answer}</p>
    </>
  );
}
