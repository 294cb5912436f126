// The released types, spelt out. A wider type breaks those who read it, and a narrower one those
// who pass it, so `npm run typecheck` fails on either. A new optional member goes in here too.
import type * as Api from "@url-badge/react";
import type * as Lite from "@url-badge/react/lite";
import type * as React from "react";
import { expectTypeOf } from "vitest";

type Input = string | URL | false | null | undefined;
type Strategy = "balanced" | "proportional" | "smart";
type Anchor = React.AnchorHTMLAttributes<HTMLAnchorElement>;

interface Options {
  strategy?: Strategy | null | undefined;
  ellipsis?: string | null | undefined;
  allowedSchemes?: readonly string[] | null | undefined;
  only?: "host" | "path" | null | undefined;
  stripWww?: boolean | null | undefined;
}

interface ListOptions extends Omit<Options, "strategy"> {
  exact?: boolean | null | undefined;
}

interface Description {
  text: string;
  host: string;
  rest: string;
  href: string | undefined;
  title: string;
  truncated: boolean;
}

interface RenderProps extends Anchor {
  href: string;
  ref?: React.Ref<HTMLAnchorElement>;
}

interface Props extends Options, Omit<Anchor, "href" | "children" | "dangerouslySetInnerHTML"> {
  url: Input;
  maxLength?: number | undefined;
  label?: React.ReactNode;
  withHost?: boolean | undefined;
  text?: string | undefined;
  link?: boolean | undefined;
  fit?: boolean | undefined;
  wrap?: boolean | undefined;
  icon?: React.ReactNode;
  endIcon?: React.ReactNode;
  variant?: "soft" | "outline" | "plain" | undefined;
  size?: "sm" | "md" | "lg" | undefined;
  render?: ((props: Api.UrlBadgeRenderProps) => React.ReactElement) | undefined;
}

expectTypeOf<Api.UrlInput>().toEqualTypeOf<Input>();
expectTypeOf<Api.UrlStrategy>().toEqualTypeOf<Strategy>();
expectTypeOf<Api.UrlOptions>().toEqualTypeOf<Options>();
expectTypeOf<Api.UrlDescription>().toEqualTypeOf<Description>();
expectTypeOf<Api.UrlBadgeRenderProps>().toEqualTypeOf<RenderProps>();
expectTypeOf<Api.UrlBadgeProps>().toEqualTypeOf<Props>();

expectTypeOf<typeof Api.DEFAULT_MAX_LENGTH>().toEqualTypeOf<55>();
expectTypeOf<React.ComponentProps<typeof Api.UrlBadge>>().toEqualTypeOf<
  Api.UrlBadgeProps & React.RefAttributes<HTMLAnchorElement>
>();
expectTypeOf<typeof Api.copyFullUrls>().toEqualTypeOf<
  (root?: Document | ShadowRoot | Element) => () => void
>();
expectTypeOf<typeof Api.isCut>().toEqualTypeOf<(badge: Element) => boolean>();
expectTypeOf<typeof Api.describeUrl>().toEqualTypeOf<
  (url: Input, maxLength?: number, options?: Options | null) => Description
>();
expectTypeOf<typeof Api.formatUrlBadge>().toEqualTypeOf<
  (url: Input, maxLength?: number, options?: Options | null) => string
>();
expectTypeOf<typeof Api.formatUrlBadges>().toEqualTypeOf<
  (urls: readonly Input[], maxLength?: number, options?: ListOptions | null) => string[]
>();
expectTypeOf<typeof Api.truncateMiddle>().toEqualTypeOf<
  (text: string, maxLength: number, ellipsis?: string) => string
>();

type FullOnly = Exclude<keyof Options, "only" | "stripWww"> | "withHost" | "text" | "fit" | "wrap";

expectTypeOf<Lite.UrlBadgeProps>().toEqualTypeOf<Omit<Props, FullOnly>>();
expectTypeOf<React.ComponentProps<typeof Lite.UrlBadge>>().toEqualTypeOf<
  Lite.UrlBadgeProps & React.RefAttributes<HTMLAnchorElement>
>();
expectTypeOf<typeof Lite.formatUrlBadge>().toEqualTypeOf<
  (url: Input, maxLength?: number) => string
>();
