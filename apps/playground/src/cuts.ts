import {
  formatUrlBadge,
  formatUrlBadges,
  type UrlBadgeProps,
  type UrlOptions,
  type UrlStrategy,
} from "@url-badge/react";
import { endCut } from "../../../packages/react/stories/endCut.js";

export type Method = UrlStrategy | "list";
export const METHODS: Method[] = ["balanced", "proportional", "smart", "list"];

export type Half = UrlOptions["only"];

/** What the controls are set to. */
export interface Choices {
  maxLength: number;
  only: Half;
  exact: boolean;
  method: Method;
  wrap: boolean;
}

/** A badge that stands alone is in no list, so it gets the strategy that a list starts from. */
export function strategyOf(method: Method): UrlStrategy {
  return method === "list" ? "smart" : method;
}

export function cutAll(urls: string[], method: Method | "end cut", choices: Choices): string[] {
  const { maxLength, only, exact } = choices;
  if (method === "list") return formatUrlBadges(urls, maxLength, { only, exact });
  if (method === "end cut")
    return urls.map((url) => endCut(wholeText(url, only, exact), maxLength));
  return urls.map((url) => formatUrlBadge(url, maxLength, { strategy: method, only }));
}

/** The props that give a badge its text from `cutAll`. */
export function propsOf(
  method: Method,
  text: string,
  { maxLength, only }: Choices,
): Partial<UrlBadgeProps> {
  return method === "list" ? { text, only } : { strategy: method, maxLength, only };
}

/** For each text, whether it also stands for a different page, or with `exact` another address. */
export function findAmbiguous(urls: string[], texts: string[], exact: boolean): boolean[] {
  const pages = new Map(texts.map((text) => [text, new Set<string>()]));
  urls.forEach((url, i) => pages.get(texts[i]!)!.add(pageOf(url, exact)));
  return texts.map((text) => pages.get(text)!.size > 1);
}

/** Whether some addresses differ only in what a list leaves out without `exact`. */
export function needsExact(urls: string[]): boolean {
  const countPages = (exact: boolean) => new Set(urls.map((url) => pageOf(url, exact))).size;
  return countPages(true) > countPages(false);
}

function pageOf(url: string, exact: boolean): string {
  const text = wholeText(url, undefined, exact);
  // A mask may hide the difference.
  if (text.includes("***")) return url;
  return exact ? text : text.replace(/^www\./, "");
}

function wholeText(url: string, only: Half, exact: boolean): string {
  return formatUrlBadges([url], Infinity, { only, exact })[0]!;
}
