import type { Address } from "../types.js";

/**
 * A web URL that parsing and decoding would leave as it is. In order:
 * - a lower-case host with no `--` (Punycode) and no port, whose last label is no number;
 * - path segments with no leading dot, no backslash, and only common escapes that stay escapes;
 * - a query and a fragment that are not empty and have no escapes.
 */
const CANONICAL =
  /^https?:\/\/([a-z\d.]+(?:-[a-z\d.]+)*)(?![^/?#])(?<=\.[a-z]+)((?:(?:\/(?!\.)|%(?:2[0BF]|3[AD]|40))[!$&-.0->@-[\]-~]*)*)([?#](?!#)[!-$&-~]*[!$&-~]|)$/;

/** A shortcut for most real URLs. A property test holds it to the same result as `readAny`. */
export function readCanonical(input: string): Address | null {
  const match = input.length < 2000 ? CANONICAL.exec(input) : null;
  return (
    match && {
      host: match[1]!,
      rest: match[2] || "/",
      suffix: match[3]!,
      href: input,
      title: input,
      isAscii: true,
    }
  );
}
