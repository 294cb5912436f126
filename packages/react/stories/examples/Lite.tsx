import { UrlBadge } from "@url-badge/react/lite";
import "@url-badge/react/lite.css";

const url = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";

export function Example() {
  return (
    <p>
      Read <UrlBadge url={url} maxLength={40} />, and then the{" "}
      <UrlBadge url="https://example.com/releases" label="Release notes" />.
    </p>
  );
}
