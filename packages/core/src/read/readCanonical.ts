import { readableText } from "../readable/escapes.js";
import type { Address } from "../types.js";

/**
 * A web URL in which the parser would change nothing that we show. Its groups are:
 * 1. a lower-case host with no `--` (Punycode) and no port, whose last label is no number;
 * 2. a path with no backslash, no segment that starts with a dot, and no escaped dot;
 * 3. within the path, its last escape and what follows, if it has any;
 * 4. a query and a fragment that are not empty.
 */
const CANONICAL =
  /^https?:\/\/((?:[a-z\d]+[.-])+[a-z]+)((?:\/(?!\.)[!$&-.0->@-[\]-~]*)+(%(?!2[eE])(?:\/(?!\.)|[!$&-.0->@-[\]-~])*)*)?([?#](?!#)[!-~]*[!$-~])?$/;

/** A shortcut for most real URLs. A property test holds it to the same result as `readAny`. */
export function readCanonical(input: string): Address | false | null {
  const match = input.length < 2000 && CANONICAL.exec(input);
  return (
    match && {
      host: match[1]!,
      rest: match[3] ? readableText(match[2]!) : match[2] || "/",
      suffix: match[4],
      href: input,
      title: input,
      isAscii: !match[3],
    }
  );
}
