/** A URL as it reaches you. `null` and `undefined` count as empty. */
export type UrlInput = string | URL | null | undefined;

/** How the character budget is shared out between the host and the rest. */
export type UrlStrategy = "balanced" | "proportional" | "smart";

export interface UrlOptions {
  /**
   * How to shorten. `balanced` and `proportional` cut host and path in their middles. `smart`
   * keeps the site's name whole and shows the query and the fragment.
   * @default balanced
   */
  strategy?: UrlStrategy | undefined;
  /**
   * What marks a cut. It counts towards `maxLength`.
   * @default ...
   */
  ellipsis?: string | undefined;
  /**
   * Schemes to link besides `http`, `https`, `mailto` and `tel`, such as `["vscode"]`.
   * `javascript`, `vbscript` and `data` are never linked.
   */
  allowedSchemes?: readonly string[] | undefined;
}

/** All that is needed to render a URL. */
export interface UrlDescription {
  /** What to show: `host + rest`. */
  text: string;
  /** The host with its port, and with its scheme unless that is `http(s)`. Empty if there is none. */
  host: string;
  /** What follows the host. */
  rest: string;
  /** Where to link, or `undefined` when the input must not be a link. */
  href: string | undefined;
  /** The full `href`, or the full input where there is no link, without credentials. */
  title: string;
  /** Whether `maxLength` forced a cut. */
  truncated: boolean;
}

/** An input that has been read and made readable, ready to be shortened. */
export interface Address {
  host: string;
  /** The path or, where there is no host, the whole text. */
  rest: string;
  /** The query and the fragment, still escaped, as only `smart` shows them. */
  suffix?: string | undefined;
  href?: string | undefined;
  title: string;
  /** The host and the rest are known to need no segmenting. */
  isAscii?: boolean;
}

/** Not a tuple: destructuring one goes through an iterator, which slows every call. */
export interface Halves {
  host: string;
  rest: string;
}
