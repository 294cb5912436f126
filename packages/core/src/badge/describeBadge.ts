import type { UrlInput, UrlOptions } from "../base/types.js";
import { describe } from "../describeUrl.js";
import { isAbsolute } from "../read/readUrl.js";
import { markOfOthers, recipientsIn } from "../read/recipients.js";
import { schemeIn } from "../shorten/cutHost.js";
import { highlightOf } from "../shorten/noise.js";
import { type Settings, toSettings } from "../shorten/settings.js";
import { shorten, type Shortened, wholeOf } from "../shorten/shorten.js";
import { exact, smart } from "../shorten/smart.js";
import { balanced } from "../shorten/twoFold.js";
import { findName } from "../words/name.js";
import { split } from "../words/split.js";
import { hostIn } from "./hostIn.js";
import { onOneLine } from "./line.js";

export interface BadgeDescription extends Shortened {
  settings: Settings;
}

/** A `text` takes the place of the badge's own cut. The link and the title still come from the URL. */
export function describeBadge(
  url: UrlInput,
  maxLength: number | undefined,
  options: UrlOptions,
  text?: string,
): BadgeDescription {
  const settings = toSettings(maxLength, options);
  if (text) {
    settings.strategy = smart;
    settings.limit = Math.max(settings.limit, text.length);
    // A list may have been formatted without the badge's `stripWww`.
    settings.stripWww &&= !text.startsWith("www.", schemeIn(text).length);
  }
  const shown = { settings, ...describe(url, settings) };
  if (!text) return shown;

  const { address, whole } = shown;
  const source = { host: whole.host, rest: whole.rest + highlightOf(address.suffix) };
  const exactWhole = wholeOf(address, { ...settings, strategy: exact });
  const givenHost =
    hostIn(text, source, settings.ellipsis) || hostIn(text, exactWhole, settings.ellipsis);
  const given = { host: givenHost, rest: text.slice(givenHost.length) };
  return {
    ...given,
    address,
    whole: given,
    recipients: recipientsIn(given.rest),
    truncated: text !== whole.host + whole.rest && text !== exactWhole.host + exactWhole.rest,
    // In a list the heading is usually the difference, so such a text is squeezed towards its end.
    settings: endsInHeading(text, whole.rest) ? { ...settings, strategy: balanced } : settings,
  };
}

function endsInHeading(text: string, rest: string): boolean {
  return text.at(-1) === rest.at(-1) && !!findName(split(onOneLine(rest))).heading;
}

/** What to show beside a label: the host, or a link's address if it has none. Any cut keeps the site. */
export function hostAlone({
  address,
  recipients,
  settings,
}: BadgeDescription): BadgeDescription | undefined {
  if (!address.host && !address.href) return undefined;
  const forHost: Settings = { ...settings, strategy: smart, only: "host" };
  const path = (recipients?.first ?? address.path) + markOfOthers(recipients, settings.ellipsis);
  // A relative link may be all query, or a redirect that names its target there.
  const suffix = isAbsolute(address) ? "" : address.suffix;
  const shown = shorten({ ...address, path, suffix }, forHost);
  return { ...shown, host: shown.host + shown.rest, rest: "", settings: forHost };
}
