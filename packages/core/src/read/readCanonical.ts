import type { Address } from "../types.js";

const CANONICAL = /* @__PURE__ */ canonicalPattern();
/** Longer input is rare, may have an overlong host, and would make the pattern backtrack far. */
const MAX_LENGTH = 2000;

/**
 * A shortcut for a web URL in which the parser would change nothing that we show, as most are.
 * A property test holds it to the same result as `readAny`.
 */
export function readCanonical(input: string): Address | undefined {
  const match = input.length < MAX_LENGTH && CANONICAL.exec(input);
  if (!match) return undefined;
  return {
    isUrl: true,
    scheme: "",
    host: match[1]!,
    path: match[2] || "/",
    suffix: match[3] ?? "",
    href: input,
    title: input,
    isPlain: !input.includes("%"),
  };
}

function canonicalPattern(): RegExp {
  // Lower case, with no port and no `--` (Punycode), and its last label is no number.
  const host = /(?:[a-z\d]+[.-])+[a-z]+/.source;
  // The parser resolves dot segments, also escaped ones.
  const noLeadingDot = /(?!\.|%2[eE])/.source;
  // Printable ASCII, less `"`, `#`, `/`, `?` and the backslash.
  const segment = /[!$-.0->@-[\]-~]*/.source;
  // The parser drops a query or a fragment that is empty.
  const suffix = /[?#](?!#)[!-~]*[!$-~]/.source;
  return new RegExp(`^https?://(${host})((?:/${noLeadingDot}${segment})*)(${suffix})?$`);
}
