import { describe } from "../describeUrl.js";
import { isAbsolute } from "../read/readUrl.js";
import { markOfOthers, recipientsIn } from "../read/recipients.js";
import { type Settings, toSettings } from "../settings.js";
import { highlightOf } from "../shorten/noise.js";
import { shorten, type Shortened } from "../shorten/shorten.js";
import { smart } from "../shorten/smart.js";
import type { Address, UrlInput, UrlOptions } from "../types.js";
import { hostIn } from "./hostIn.js";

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
  const source = { host: whole.host, rest: whole.rest + highlightOf(address.suffix) };
  const givenHost = hostIn(text, source, settings.ellipsis);
  const given = { host: givenHost, rest: text.slice(givenHost.length) };
  const recipients = shown.recipients && recipientsIn(given.rest);
  const truncated = text !== whole.host + whole.rest;
  return { ...given, address, whole: given, recipients, truncated, settings };
}

/** What to show beside a label: the host, or an address that has none. Any cut keeps the site. */
export function hostAlone({ address, settings }: BadgeDescription): BadgeDescription | undefined {
  if (!isAbsolute(address)) return undefined;
  const forHost: Settings = { ...settings, strategy: smart, only: "host" };
  const shown = address.host ? shorten(address, forHost) : addressAlone(address, forHost);
  return { ...shown, host: shown.host + shown.rest, rest: "", settings: forHost };
}

/** Of a mail, its first recipient, whichever field names it. Of any other link, its path. */
function addressAlone(address: Address, settings: Settings): Shortened {
  const { recipients } = shorten(address, settings);
  if (!recipients) return shorten({ ...address, suffix: "" }, settings);
  const path = recipients.first + markOfOthers(recipients, settings.ellipsis);
  const alone = { ...recipients, opening: recipients.first };
  return shorten({ ...address, path, suffix: "" }, settings, alone);
}
