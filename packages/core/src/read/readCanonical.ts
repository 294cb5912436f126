import type { Address } from "../types.js";

/**
 * A web URL that parsing and decoding would leave as it is: printable ASCII, a lower-case name that
 * is neither Punycode nor a number, no port, no backslash or leading dot in a path segment, no
 * escapes but common ones that stay, and no empty query or fragment.
 */
const CANONICAL =
  /^https?:\/\/((?:(?!xn--)[a-z\d-]+\.)+[a-z]+)(?!%)((?:(?:\/(?!\.)|%(?:2[0BF]|3[AD]|40))[!$&-.0->@-[\]-~]*)*)([?#](?!#)[!-$&-~]*[!$&-~]|)$/;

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
      kind: "ascii",
    }
  );
}
