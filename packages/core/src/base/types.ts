/** A URL as it reaches you. `null`, `undefined` and `false` count as empty. */
export type UrlInput = string | URL | false | null | undefined;

/** How the character budget is shared out between the host and the rest. */
export type UrlStrategy = "balanced" | "proportional" | "smart";

export interface UrlOptions {
  /**
   * How to shorten. `balanced` and `proportional` cut host and path in their middles. `smart`
   * keeps the site's name whole and shows the query and the fragment.
   * @default balanced
   */
  strategy?: UrlStrategy | null | undefined;
  /**
   * What marks a cut. It counts towards `maxLength`.
   * @default ...
   */
  ellipsis?: string | null | undefined;
  /**
   * Schemes to link besides `http`, `https`, `mailto` and `tel`, such as `["vscode"]`.
   * `javascript`, `vbscript` and `data` are never linked.
   */
  allowedSchemes?: readonly string[] | null | undefined;
  /**
   * Shows one half alone, with the whole budget. The path is all that the strategy shows after the
   * host, or `/`. Input with no host is not affected.
   */
  only?: "host" | "path" | null | undefined;
  /**
   * Leaves out a leading `www.` at any length, unless it is the site's name, as in `www.gov.uk`.
   * The link and its title keep it.
   * @default false
   */
  stripWww?: boolean | null | undefined;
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
  /** The full `href`, or the full input where there is no link, less any `user:password@`. */
  title: string;
  /** Whether `maxLength` forced a cut. */
  truncated: boolean;
}

/** What an input is, before anything is decoded. */
export interface Address {
  /** False for prose and broken URLs, which are shown as they came. */
  isUrl: boolean;
  /** Such as `ftp://`. Empty for the web's own schemes, and where there is no host. */
  scheme: string;
  /** With its port. */
  host: string;
  /** The path or, where there is no host, the whole text. */
  path: string;
  /** The query and the fragment. */
  suffix: string;
  href: string | undefined;
  title: string;
  /**
   * Known to be printable ASCII with no escapes, so there is nothing to decode or to segment. Its
   * path has no `@` or `;`, so there is nothing to mask in that.
   */
  isPlain: boolean;
}

/** A text, split where its host ends. */
export interface Halves<Text = string> {
  host: Text;
  rest: Text;
}

/** The result that both entries give. A badge that wraps needs no more than this. */
export interface Shown extends Halves {
  address: Pick<Address, "href" | "title">;
  truncated: boolean;
}

/** The characters from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}
