import { describeUrl, UrlBadge } from "@url-badge/react";
import { useState } from "react";

export function CopyableUrl({ url }: { url: string }) {
  const [status, setStatus] = useState("");
  const copy = () =>
    navigator.clipboard.writeText(describeUrl(url).title).then(
      () => setStatus("Copied"),
      () => setStatus("Could not copy"),
    );
  return (
    <div style={{ display: "flex", alignItems: "center", gap: 8, whiteSpace: "nowrap" }}>
      <UrlBadge url={url} strategy="smart" fit />
      <button onClick={copy}>Copy</button>
      <span role="status">{status}</span>
    </div>
  );
}
