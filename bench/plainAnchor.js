import { createElement } from "react";

function cut(text, length) {
  if (text.length <= length) return text;
  const room = length - 3;
  return `${text.slice(0, Math.ceil(room / 2))}...${text.slice(text.length - Math.floor(room / 2))}`;
}

/** The least that an app would write by itself: an `<a title>` around a two-fold cut. */
export function plainAnchor(url, key) {
  const { host, pathname } = new URL(url);
  const shownHost = cut(host, Math.max(22, 55 - pathname.length));
  const text = shownHost + cut(pathname, 55 - shownHost.length);
  return createElement("a", { key, href: url, title: url }, text);
}
