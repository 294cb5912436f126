import type { ReactElement } from "react";

interface Props {
  name: string;
  summary: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function Switch({ name, summary, isOn, onChange }: Props): ReactElement {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.target.checked)} />{" "}
      {name} <span className="note">{summary}</span>
    </label>
  );
}
