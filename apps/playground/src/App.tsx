import { DEFAULT_MAX_LENGTH } from "@url-badge/react";
import { type ReactElement, useState } from "react";
import { Comparison } from "./Comparison.js";
import type { Half, Method } from "./cuts.js";
import { Fit } from "./Fit.js";
import { Lists } from "./Lists.js";
import { Places } from "./Places.js";
import { SAMPLES } from "./samples.js";
import { Snippet } from "./Snippet.js";
import { Switch } from "./Switch.js";
import { useSessionState } from "./useSessionState.js";

const MAX_ROWS = 200;

export function App(): ReactElement {
  const [input, setInput] = useSessionState("urls", SAMPLES["Shared links"]!.join("\n"));
  const [maxLength, setMaxLength] = useState(DEFAULT_MAX_LENGTH);
  const [method, setMethod] = useState<Method>("balanced");
  const [only, setOnly] = useState<Half>();
  const [exact, setExact] = useState(false);
  const [wrap, setWrap] = useState(false);
  const choices = { maxLength, only, exact, method, wrap };
  const lines = input
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  const urls = lines.slice(0, MAX_ROWS);

  function chooseMethod(chosen: Method) {
    setMethod(chosen);
    // A squeeze could hide what tells a list's rows apart.
    if (chosen === "list") setWrap(true);
  }

  function switchExact(isOn: boolean) {
    setExact(isOn);
    // Only a list has the option, so the code would not show it otherwise.
    if (isOn) chooseMethod("list");
  }

  return (
    <main>
      <div className="workbench">
        <div className="sidebar">
          <header>
            <p className="brand">url-badge</p>
            <h1>Short URLs that people still recognise</h1>
            <p className="lead">
              The host says where you are, and the path says what you are looking at. Shorten each
              by itself, and keep both.
            </p>
          </header>

          <section className="card controls" aria-label="Input">
            <div className="row">
              <label htmlFor="urls">URLs, one per line</label>
              <Lists input={input} onPick={setInput} />
            </div>
            <textarea
              id="urls"
              rows={7}
              wrap="off"
              spellCheck={false}
              value={input}
              onChange={(event) => setInput(event.target.value)}
            />
            <label className="slider">
              Max length
              <input
                type="range"
                min={10}
                max={100}
                value={maxLength}
                onChange={(event) => setMaxLength(event.target.valueAsNumber)}
              />
              <span>{maxLength}</span>
            </label>
            <label>
              Show{" "}
              <select
                value={only ?? ""}
                onChange={(event) => setOnly((event.target.value || undefined) as Half)}
              >
                <option value="">host and path</option>
                <option value="host">only the host</option>
                <option value="path">only the path</option>
              </select>
            </label>
            <Switch
              name="exact"
              summary="a list keeps http://, www. and tracking"
              isOn={exact}
              onChange={switchExact}
            />
            {lines.length > MAX_ROWS && (
              <p className="note">
                Showing the first {MAX_ROWS} of {lines.length}.
              </p>
            )}
          </section>
        </div>
        {urls[0] ? (
          <Comparison urls={urls} choices={choices} onExact={() => switchExact(true)} />
        ) : (
          <p className="note">Paste a URL, or pick a sample.</p>
        )}
      </div>

      {urls[0] && (
        <>
          <Snippet
            urls={urls}
            choices={choices}
            onMethodChange={chooseMethod}
            onWrapChange={setWrap}
          />
          <Fit urls={urls.slice(0, 3)} choices={choices} />
          <Places urls={urls} choices={choices} />
        </>
      )}
    </main>
  );
}
