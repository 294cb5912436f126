import type { UrlInput, UrlOptions } from "../base/types.js";
import { describe } from "../describeUrl.js";
import { isAbsolute } from "../read/readUrl.js";
import { markOfOthers, recipientsIn } from "../read/recipients.js";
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
  const asked = toSettings(maxLength, options);
  const settings = text
    ? { ...asked, strategy: smart, limit: Math.max(asked.limit, text.length) }
    : asked;
  const shown = { settings, ...describe(url, settings) };
  if (!text) return shown;

  const { address, whole } = shown;
  const highlight = highlightOf(address.suffix);
  // A list may have been formatted with `exact`, and without the badge's `stripWww`.
  const wholes = [smart, exact].flatMap((strategy) =>
    [false, settings.stripWww].map((stripWww) =>
      wholeOf(address, { ...settings, strategy, stripWww }),
    ),
  );
  const givenHost =
    wholes
      .map(({ host, rest }) => hostIn(text, { host, rest: rest + highlight }, settings.ellipsis))
      .find(Boolean) ?? "";
  const given = { host: givenHost, rest: text.slice(givenHost.length) };
  return {
    ...given,
    address,
    whole: given,
    recipients: recipientsIn(given.rest),
    truncated: wholes.every(({ host, rest }) => text !== host + rest),
    // In a list the heading is usually the difference, so such a text is squeezed towards its end.
    settings: endsInHeading(text, whole.rest) ? { ...settings, strategy: balanced } : settings,
  };
}

function endsInHeading(text: string, rest: string): boolean {
  return text.at(-1) === rest.at(-1) && !!findName(split(onOneLine(rest))).heading;
}

/** What to show beside a label: the host, or an address that has none. Any cut keeps the site. */
export function hostAlone({
  address,
  recipients,
  settings,
}: BadgeDescription): BadgeDescription | undefined {
  if (!isAbsolute(address)) return undefined;
  const forHost: Settings = { ...settings, strategy: smart, only: "host" };
  const path = (recipients?.first ?? address.path) + markOfOthers(recipients, settings.ellipsis);
  const shown = shorten({ ...address, path, suffix: "" }, forHost);
  return { ...shown, host: shown.host + shown.rest, rest: "", settings: forHost };
}
