import { UrlBadge } from "@url-badge/react";
import { type PointerEvent, type ReactElement, useState } from "react";
import { codeOfFit } from "./code.js";
import { CodeBlock } from "./CodeBlock.js";

/** In pixels: room for a short site. */
const NARROWEST = 150;
/** In pixels: narrow enough that the samples are cut. */
const START_WIDTH = 640;

export function Fit({ urls }: { urls: string[] }): ReactElement {
  // How far the edge is on its way from the narrowest box to the widest.
  const [percent, setPercent] = useState(() =>
    Math.min(90, Math.round((100 * (START_WIDTH - NARROWEST)) / innerWidth)),
  );

  // CSS `resize` has no handle on touch screens.
  function drag({ currentTarget: handle, pointerId, clientX }: PointerEvent<HTMLElement>) {
    if (!handle.hasPointerCapture(pointerId)) return;
    const { left, width } = handle.closest(".track")!.getBoundingClientRect();
    const share = (clientX - left - NARROWEST) / (width - NARROWEST);
    setPercent(Math.min(100, Math.max(0, Math.round(100 * share))));
  }

  return (
    <section aria-label="Fit">
      <h2>Or fit the container</h2>
      <p className="note">
        Every badge shortens to its container, in CSS alone. With <code>fit</code> that is the only
        limit. Drag the edge.
      </p>
      <div className="card controls">
        <div className="track">
          <div
            className="container"
            style={{ width: `calc(${NARROWEST}px + (100% - ${NARROWEST}px) * ${percent / 100})` }}
          >
            {urls.map((url, i) => (
              <UrlBadge key={i} url={url} strategy="smart" fit target="_blank" />
            ))}
            <div
              className="handle"
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={drag}
            />
          </div>
        </div>
        <label className="slider">
          Width
          <input
            type="range"
            max={100}
            value={percent}
            onChange={(event) => setPercent(event.target.valueAsNumber)}
          />
        </label>
        <CodeBlock code={codeOfFit(urls)}>
          <span className="note">The first of these</span>
        </CodeBlock>
      </div>
    </section>
  );
}
