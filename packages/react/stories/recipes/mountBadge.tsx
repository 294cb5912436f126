import { UrlBadge } from "@url-badge/react";
import styles from "@url-badge/react/styles.css?inline";
import { createRoot } from "react-dom/client";

export function mountBadge(host: HTMLElement, url: string) {
  createRoot(host.attachShadow({ mode: "open" })).render(
    <>
      <style>{styles}</style>
      <style>{":host { all: initial; color: inherit; font-family: system-ui }"}</style>
      <UrlBadge url={url} strategy="smart" />
    </>,
  );
}
