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
    <>
      <UrlBadge url={url} /> <button onClick={copy}>Copy</button>{" "}
      <span role="status">{status}</span>
    </>
  );
}
