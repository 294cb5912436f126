import { readUrl } from "../read/readUrl.js";
import { makeReadable } from "../readable/makeReadable.js";
import { toSettings } from "../settings.js";
import { type Plan, shorten, type Shortened, wholeOf } from "../shorten/shorten.js";
import { highlightOf } from "../shorten/smart/noise.js";
import { smart } from "../shorten/smart/smart.js";
import type { Address, UrlDescription, UrlInput, UrlOptions } from "../types.js";
import { hostIn } from "./hostIn.js";

/** What `describeUrl` gives, and how it came about. */
export interface BadgeDescription extends UrlDescription, Shortened {
  address: Address;
  plan: Plan;
}

/** A `text` takes the place of the badge's own cut. The link and the title still come from the URL. */
export function describeBadge(
  url: UrlInput,
  maxLength: number | undefined,
  options: UrlOptions,
  text?: string,
): BadgeDescription {
  const settings = toSettings(maxLength, options);
  const plan = text ? { ...settings, strategy: smart } : settings;
  const address = makeReadable(readUrl(url, settings.allowedSchemes), plan);
  const { host, rest, whole, truncated } = text
    ? given(text, address, plan)
    : shorten(address, plan);
  const { href, title } = address;
  return { text: host + rest, host, rest, href, title, truncated, whole, address, plan };
}

/** The host to show beside a label. Whatever the strategy, it keeps the site's name. */
export function hostAlone({ address, plan }: BadgeDescription): string {
  return address.host && shorten(address, { ...plan, strategy: smart, only: "host" }).host;
}

function given(text: string, address: Address, plan: Plan): Shortened {
  const whole = wholeOf(address, plan);
  const source = { host: whole.host, rest: whole.rest + highlightOf(address.suffix) };
  const host = hostIn(text, source, plan.ellipsis);
  return {
    host,
    rest: text.slice(host.length),
    whole,
    truncated: text !== whole.host + whole.rest,
  };
}
