import { type ReactElement, type ReactNode, useEffect, useState } from "react";

const MESSAGE_MS = 2000;

/** Code with a button that copies it. The children stand beside the button. */
export function CodeBlock({ code, children }: { code: string; children: ReactNode }): ReactElement {
  const [result, setResult] = useState<{ code: string; message: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setResult(undefined), MESSAGE_MS);
    return () => clearTimeout(timer);
  }, [result]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setResult({ code, message: "Copied" });
    } catch {
      setResult({ code, message: "Select the code to copy it" });
    }
  }

  return (
    <>
      <div className="row">
        {children}
        <div>
          <span role="status" className="note">
            {result?.code === code && result.message}
          </span>{" "}
          <button onClick={copy}>Copy JSX</button>
        </div>
      </div>
      <pre>{code}</pre>
    </>
  );
}
