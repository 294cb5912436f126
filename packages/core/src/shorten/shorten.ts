import { type Characters, toCharacters } from "../base/characters.js";
import type { Address, Halves } from "../base/types.js";
import { type Recipients, recipientsIn } from "../read/recipients.js";
import { withoutWww } from "./cutHost.js";
import { cutMail } from "./mail.js";
import { onlyHalf } from "./only.js";
import type { Settings } from "./settings.js";

export interface Shortened extends Halves {
  address: Address;
  /** What there was before the cut. */
  whole: Halves;
  /** The recipients of a mail or a text message, read from `whole`. */
  recipients: Recipients | undefined;
  truncated: boolean;
}

export function shorten(address: Address, settings: Settings): Shortened {
  const { limit } = settings;
  const whole = wholeOf(address, settings);
  const recipients = address.isUrl && !address.host ? recipientsIn(whole.rest) : undefined;
  // A text has no more characters than code units. So if its code units fit, it needs no segmenting.
  const characters =
    address.isPlain || fits(whole, limit)
      ? whole
      : { host: toCharacters(whole.host), rest: toCharacters(whole.rest) };
  const truncated = !fits(characters, limit);
  const { host, rest } = truncated ? cut(characters, recipients, settings) : whole;
  return { host, rest, address, whole, recipients, truncated };
}

function cut(
  whole: Halves<Characters>,
  recipients: Recipients | undefined,
  settings: Settings,
): Halves {
  if (recipients) return { host: "", rest: cutMail(whole.rest, recipients, settings) };
  return settings.strategy.cut(whole, settings.limit, settings.ellipsis);
}

/** All that would show, given room. */
export function wholeOf(address: Address, { strategy, only, stripWww }: Settings): Halves {
  // Only a web host loses its `www.`, as after another scheme that does not lead the text.
  const isStripped = stripWww && !address.scheme;
  const shown = isStripped ? { ...address, host: withoutWww(address.host) } : address;
  return onlyHalf(strategy.show(shown), only);
}

function fits({ host, rest }: Halves<Characters>, limit: number): boolean {
  return host.length + rest.length <= limit;
}
