import { type ReactElement, useState } from "react";
import { SAMPLES } from "./samples.js";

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
  const [lists, setLists] = useState(SAMPLE_LISTS);

  function pick(text: string) {
    if (input.trim() && lists.every((list) => list.text !== input)) {
      const name = `Your list ${lists.length - SAMPLE_LISTS.length + 1}`;
      setLists([...lists, { name, text: input }]);
    }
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
