import type { Span } from "../types.js";

export const MASK = "***";

/** A parameter is secret if its name ends in one of these. Case does not count, and nor does a `_`. */
const SECRET_ENDINGS = `password passwd passphrase secret signature credential credentials jwt
  authorization session_id sess_id api_key access_key access_key_id secret_key private_key auth_key
  session_key api_token access_token auth_token id_token private_token refresh_token`;
/** These are secret as a whole name. As an ending they are doubtful: `fromToken`, `bypass`. */
const SECRET_NAMES = "token pass pwd otp";
/** A name that ends in one of these also needs a value that looks generated. */
const DOUBTFUL_ENDINGS = "key sig auth hmac";

/** Eight characters with a digit, or a long run of letters. `ENG-1234` is a ticket. */
const GENERATED = /(?![a-z]+-\d+(?![^&#; ]))(?=[^&#; ]{8})(?=[^&#; ]{0,64}?(?:\d|[a-z]{16}))/;

/** In `…Key=@host`, the equals sign only pads a base64 password. */
const NOT_PADDING = /(?!=?@)/;

/** Also in a fragment, and escaped inside a link that another one wraps. */
const IN_QUERY = /* @__PURE__ */ secretPattern(/[?&#;/!]|%3F|%26|%23/, /=|%3D/, /[^&#]+/);
/** Such as `&ssl=`, ` dbname=` or `; User Id=`. Anything less like a name may be more of a password. */
const NEXT_PARAMETER = /[&; ] ?[a-z][a-z_.-]{2,40}(?: [a-z]{1,20})? ?=|;?$/;
const QUOTED = /\{[^{}]*\}|"[^"]*"|'[^']*'/;
const IN_TEXT = /* @__PURE__ */ secretPattern(
  /^|[^\w.=-]/,
  / ?= ?/,
  /* @__PURE__ */ unescapedValue(),
);

/** Masks the secret values in what a link shows of its query and its fragment. */
export function maskQuery(rest: string): string {
  if (rest.search(IN_QUERY) < 0) return rest;
  const start = rest.search(/[?#]|$/);
  return rest.slice(0, start) + rest.slice(start).replace(IN_QUERY, `$1${MASK}`);
}

/** The secret values in text that is no link, such as a connection string. */
export function findSecretValues(text: string): Span[] {
  if (!text.includes("=")) return [];
  return Array.from(text.matchAll(IN_TEXT), ({ 0: match, 1: equals, index }) => ({
    start: index + equals!.length,
    end: index + match.length,
  }));
}

/** Finds an equals sign, and only then looks back at the name, which keeps a long text quick. */
function secretPattern(boundary: RegExp, equals: RegExp, value: RegExp): RegExp {
  const anyOf = (names: string) => `(?:${names.replace(/\s+/g, "|").replaceAll("_", "[_-]?")})`;
  const prefix = "[\\w.[\\]-]{0,64}";
  const named = (name: string) => `(?<=(?:${boundary.source})${name}\\]?\\1)`;
  const secret = named(`(?:${prefix}${anyOf(SECRET_ENDINGS)}|${anyOf(SECRET_NAMES)})`);
  const doubtful = named(prefix + anyOf(`${SECRET_NAMES} ${DOUBTFUL_ENDINGS}`));
  return new RegExp(
    `(${equals.source})(?:${secret}|${doubtful}${NOT_PADDING.source}${GENERATED.source})${value.source}`,
    "gis",
  );
}

/** Outside a link nothing need be escaped, so a value runs up to the next parameter. */
function unescapedValue(): RegExp {
  const next = NEXT_PARAMETER.source;
  return new RegExp(`(?!${next})(?:${QUOTED.source}|.).*?(?=${next})`);
}
