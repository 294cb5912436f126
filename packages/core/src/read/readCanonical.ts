import type { Address } from "../base/types.js";

const PLAIN = /* @__PURE__ */ canonicalPattern("", "");
const ANY = /* @__PURE__ */ canonicalPattern("%", ";@");
/** Longer input is rare, may have an overlong host, and would make the pattern backtrack far. */
const MAX_LENGTH = 2000;

/**
 * A shortcut for a web URL in which the parser would change nothing that we show, as most are.
 * A property test holds it to the same result as `readAny`.
 */
export function readCanonical(input: string): Address | undefined {
  if (input.length >= MAX_LENGTH) return undefined;
  const plain = PLAIN.exec(input);
  const match = plain ?? ANY.exec(input);
  if (!match) return undefined;
  return {
    isUrl: true,
    scheme: "",
    host: match[1]!,
    path: match[2] || "/",
    suffix: match[3] ?? "",
    href: input,
    title: input,
    isPlain: plain !== null,
  };
}

function canonicalPattern(percent: "%" | "", maskSigns: ";@" | ""): RegExp {
  // Lower case, with no port and no `--` (Punycode), and its last label is no number.
  const host = /(?:[a-z\d]+[.-])+[a-z]+/.source;
  // The parser resolves dot segments, also escaped ones.
  const noLeadingDot = /(?!\.|%2[eE])/.source;
  // Printable ASCII, less `"`, `#`, `%`, `/`, `;`, `?`, `@` and the backslash.
  const segment = `[!$${percent}${maskSigns}&-.0-:<->A-[\\]-~]*`;
  // The parser drops a query or a fragment that is empty.
  const suffix = `[?#](?!#)[!-$${percent}&-~]*[!$${percent}&-~]`;
  return new RegExp(`^https?://(${host})((?:/${noLeadingDot}${segment})*)(${suffix})?$`);
}
