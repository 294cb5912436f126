import {
  formatUrlBadge,
  formatUrlBadges,
  type UrlOptions,
  type UrlStrategy,
} from "@url-badge/react";

export type Method = UrlStrategy | "list";
export const METHODS: Method[] = ["balanced", "proportional", "smart", "list"];

export type Half = UrlOptions["only"];

export function cutAll(
  urls: string[],
  maxLength: number,
  method: Method | "end cut",
  only: Half,
): string[] {
  if (method === "list") return formatUrlBadges(urls, maxLength, { only });
  if (method === "end cut") return urls.map((url) => endCut(wholeText(url, only), maxLength));
  return urls.map((url) => formatUrlBadge(url, maxLength, { strategy: method, only }));
}

/** For each text, whether it also stands for a different page. */
export function findAmbiguous(urls: string[], texts: string[]): boolean[] {
  const pages = new Map(texts.map((text) => [text, new Set<string>()]));
  urls.forEach((url, i) => pages.get(texts[i]!)!.add(wholeText(url).replace(/^www\./, "")));
  return texts.map((text) => pages.get(text)!.size > 1);
}

function wholeText(url: string, only?: Half): string {
  return formatUrlBadge(url, Infinity, { strategy: "smart", only });
}

function endCut(text: string, maxLength: number): string {
  const characters: string[] = [];
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (characters.push(segment) > maxLength)
      return `${characters.slice(0, maxLength - 3).join("")}...`;
  }
  return text;
}
