import { UrlBadge } from "@url-badge/react";
import { type PointerEvent, type ReactElement, useState } from "react";
import { codeOfFit } from "./code.js";
import { CodeBlock } from "./CodeBlock.js";
import { type Choices, strategyOf } from "./cuts.js";

/** In pixels: room for a short site. */
const NARROWEST = 150;
/** In pixels: narrow enough that the samples are cut. */
const START_WIDTH = 640;

export function Fit({ urls, choices }: { urls: string[]; choices: Choices }): ReactElement {
  const { method, only, wrap } = choices;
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
        limit, so Max length does not count here. Drag the edge.
        {wrap && " With wrap, they flow over lines and are not shortened."}
        {method === "list" && " A list needs a length, so these use smart, without exact."}
      </p>
      <div className="card controls">
        <div className="track">
          <div
            className="container"
            style={{ width: `calc(${NARROWEST}px + (100% - ${NARROWEST}px) * ${percent / 100})` }}
          >
            {urls.map((url, i) => (
              <div key={i}>
                <UrlBadge
                  url={url}
                  strategy={strategyOf(method)}
                  only={only}
                  wrap={wrap}
                  fit
                  target="_blank"
                />
              </div>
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
        <CodeBlock code={codeOfFit(urls, choices)}>
          <span className="note">The first of these</span>
        </CodeBlock>
      </div>
    </section>
  );
}
