import type { AnchorHTMLAttributes, ReactElement, ReactNode, Ref } from "react";
import type { UrlInput, UrlOptions } from "@url-badge/core";

type AnchorProps = AnchorHTMLAttributes<HTMLAnchorElement>;
type PassedOn = Omit<AnchorProps, "href" | "children" | "dangerouslySetInnerHTML">;

/** What `render` must pass on to its link. */
export interface UrlBadgeRenderProps extends AnchorProps {
  href: string;
  ref?: Ref<HTMLAnchorElement>;
}

export interface UrlBadgeProps extends UrlOptions, PassedOn {
  /** The URL, as it reaches you. A blank one renders nothing, or the label with no link. */
  url: UrlInput;
  /**
   * The most characters to show, ellipses included. With `fit` it is 10,000 unless you set it.
   * @default 55
   */
  maxLength?: number | undefined;
  /** Shown instead of the URL, and not cut to `maxLength`. A blank one falls back to the URL. */
  label?: ReactNode;
  /**
   * Shows the link's real host after the label, so that a label cannot pose as another site.
   * A link with no host, such as `mailto:` or `/docs`, shows its address.
   * @default false
   */
  withHost?: boolean | undefined;
  /**
   * This URL's result from `formatUrlBadges`, shown in place of the usual text. Any other text is
   * shown too, but with no part in bold as the host.
   */
  text?: string | undefined;
  /**
   * `false` renders a `<span>`, for use inside a card that is already a link.
   * @default true
   */
  link?: boolean | undefined;
  /**
   * Shows as much of the URL as the container has room for, up to 10,000 characters or your
   * `maxLength`. It also lets the badge shrink in a table cell that does not wrap.
   * @default false
   */
  fit?: boolean | undefined;
  /**
   * Lets the text wrap, as a plain link's does, for use in a sentence. It is still cut to
   * `maxLength`, but never squeezed.
   * @default false
   */
  wrap?: boolean | undefined;
  /** A decorative node before the text, hidden from screen readers. */
  icon?: ReactNode;
  /** A decorative node after the text, such as an external-link arrow. */
  endIcon?: ReactNode;
  /**
   * The look: a tinted pill, a bordered one, or an underlined link.
   * @default soft
   */
  variant?: "soft" | "outline" | "plain" | undefined;
  /**
   * The size, relative to the surrounding text.
   * @default md
   */
  size?: "sm" | "md" | "lg" | undefined;
  /**
   * Renders the link, such as a router's. It is a plain function, not called where there is no link,
   * so hooks belong in a component: `(props) => <MyLink {...props} />`.
   */
  render?: ((props: UrlBadgeRenderProps) => ReactElement) | undefined;
}

export type LiteProps = Pick<
  UrlBadgeProps,
  | "url"
  | "maxLength"
  | "label"
  | "only"
  | "stripWww"
  | "link"
  | "icon"
  | "endIcon"
  | "variant"
  | "size"
  | "render"
  | keyof PassedOn
>;
