import { UrlBadge } from "@url-badge/react";
import { type PointerEvent, type ReactElement, useState } from "react";

const MIN_PERCENT = 15;
/** In pixels: narrow enough that the samples are cut. */
const START_WIDTH = 640;

export function Fit({ urls }: { urls: string[] }): ReactElement {
  const [percent, setPercent] = useState(() =>
    Math.min(90, Math.round((100 * START_WIDTH) / innerWidth)),
  );

  // CSS `resize` has no handle on touch screens.
  function drag({ currentTarget: handle, pointerId, clientX }: PointerEvent<HTMLElement>) {
    if (!handle.hasPointerCapture(pointerId)) return;
    const { left, width } = handle.closest(".track")!.getBoundingClientRect();
    setPercent(Math.min(100, Math.max(MIN_PERCENT, Math.round((100 * (clientX - left)) / width))));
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
          <div className="container" style={{ width: `${percent}%` }}>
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
            min={MIN_PERCENT}
            max={100}
            value={percent}
            onChange={(event) => setPercent(event.target.valueAsNumber)}
          />
          <span>{percent}%</span>
        </label>
      </div>
    </section>
  );
}
