import { copyFullUrls, UrlBadge } from "@url-badge/react";
import "@url-badge/react/styles.css";
import { useEffect } from "react";

const url = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";

export function Example() {
  useEffect(() => copyFullUrls(), []);
  return (
    <>
      <p>
        Read <UrlBadge url={url} maxLength={40} /> before you refactor.
      </p>
      <textarea aria-label="Paste here" rows={3} cols={50} />
    </>
  );
}
