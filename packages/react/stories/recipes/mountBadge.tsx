import { UrlBadge } from "@url-badge/react";
import styles from "@url-badge/react/styles.css?inline";
import { createRoot } from "react-dom/client";

// Without `!important`, a page's `* { … }` would win.
const reset = `:host {
  all: initial !important;
  color: inherit !important;
  font-family: system-ui !important;
}`;

export function mountBadge(host: HTMLElement, url: string) {
  createRoot(host.attachShadow({ mode: "open" })).render(
    <>
      <style>{styles}</style>
      <style>{reset}</style>
      <UrlBadge url={url} strategy="smart" />
    </>,
  );
}
