import type { ReactElement } from "react";
import { SAMPLES } from "./samples.js";
import { useSessionState } from "./useSessionState.js";

const SAMPLE_LISTS = Object.entries(SAMPLES).map(([name, urls]) => ({
  name,
  text: urls.join("\n"),
}));

interface Props {
  input: string;
  onPick: (text: string) => void;
}

/** A button for each sample, and for each list of the visitor's that one has replaced. */
export function Lists({ input, onPick }: Props): ReactElement {
  const [replaced, setReplaced] = useSessionState<string[]>("replaced lists", []);
  const lists = SAMPLE_LISTS.concat(
    replaced.map((text, i) => ({ name: `Your list ${i + 1}`, text })),
  );

  function pick(text: string) {
    const isNew = input.trim() && lists.every((list) => list.text !== input);
    if (isNew) setReplaced([...replaced, input]);
    onPick(text);
  }

  return (
    <div className="samples">
      {lists.map(({ name, text }) => (
        <button key={name} onClick={() => pick(text)}>
          {name}
        </button>
      ))}
    </div>
  );
}
