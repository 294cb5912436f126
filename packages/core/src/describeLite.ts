import { toCharacters } from "./base/characters.js";
import { endsOf } from "./base/ends.js";
import { DEFAULT_ELLIPSIS, DEFAULT_MAX_LENGTH, toLimit } from "./base/limit.js";
import type { Shown, UrlInput, UrlOptions } from "./base/types.js";
import { maskPath } from "./read/maskLink.js";
import { readLite } from "./read/readLite.js";
import { escapeControls, readableText } from "./readable/escapes.js";
import { titleWithHost } from "./readable/host.js";
import { withoutWww } from "./shorten/cutHost.js";
import { onlyHalf } from "./shorten/only.js";
import { cutBalanced, withoutTrailingSlash } from "./shorten/twoFold.js";

/** The lite entry's `describe`. It has the same stages, with a smaller reader and one strategy. */
export function describeLite(
  url: UrlInput,
  maxLength: number = DEFAULT_MAX_LENGTH,
  only?: UrlOptions["only"],
  stripWww?: UrlOptions["stripWww"],
): Shown {
  const limit = toLimit(maxLength);
  const { host, path, href, title, isUrl } = readLite(url);
  const ends = endsOf(path, limit, DEFAULT_ELLIPSIS);
  const shown = isUrl ? maskPath(readableText(ends)) : escapeControls(ends);
  const whole = onlyHalf(
    { host: stripWww ? withoutWww(host) : host, rest: host ? withoutTrailingSlash(shown) : shown },
    only,
  );
  const rest = toCharacters(whole.rest);
  return {
    address: { href, title: escapeControls(titleWithHost(title, host)) },
    truncated: whole.host.length + rest.length > limit,
    ...cutBalanced({ host: whole.host, rest }, limit, DEFAULT_ELLIPSIS),
  };
}
