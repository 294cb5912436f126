import { describeUrl, UrlBadge } from "@url-badge/react";
import { useEffect, useState } from "react";

export function CopyableUrl({ url }: { url: string }) {
  const [result, setResult] = useState<{ url: string; message: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setResult(undefined), 2000);
    return () => clearTimeout(timer);
  }, [result]);

  const address = describeUrl(url).title;
  if (!address) return null;

  async function copy() {
    try {
      await navigator.clipboard.writeText(address);
      setResult({ url, message: "Copied" });
    } catch {
      // A plain http page has no clipboard.
      setResult({ url, message: "Could not copy" });
    }
  }

  return (
    <div>
      <div style={{ display: "flex", alignItems: "center", gap: 8 }}>
        <UrlBadge url={url} strategy="smart" fit />
        <button onClick={copy}>Copy</button>
      </div>
      <div role="status" style={{ minHeight: "1lh", fontSize: "0.8em" }}>
        {result?.url === url && result.message}
      </div>
    </div>
  );
}
