import type { Span } from "../base/types.js";

/** How a text writes a parameter: a `field`, which captures the name, and then a `value`. */
type Syntax = Record<"field" | "value", RegExp>;

/** A parameter is secret if its name ends in one of these. Case does not count, and nor does a `_`. */
const SECRET_ENDINGS = `password passwd passphrase secret signature credential credentials jwt
  authorization session_id sess_id api_key access_key access_key_id secret_key private_key auth_key
  session_key api_token access_token auth_token id_token private_token refresh_token otp_code mfa_code
  2fa_code sms_code passcode totp token_hash id_token_hint code_verifier oauth_verifier
  client_assertion password_token reset_token confirmation_token verification_token invitation_token
  unlock_token login_token session_token`;
const SECRET_ENDING = /* @__PURE__ */ endingPattern(SECRET_ENDINGS);
/** These are secret as a whole name. As an ending they are doubtful: `fromToken`, `bypass`. */
const SECRET_NAME = /^(token|pass|pwd|otp|aspsessionid\w*)$/i;
/** A name that ends in one of these also needs a value that looks generated. */
const DOUBTFUL_ENDING = /^.{0,64}(token|pass|pwd|otp|key|sig|auth|hmac)$/i;
/** Eight characters with a digit, or a long run of letters. */
const GENERATED = /^(?=[^&#; ]{8})[^&#; ]{0,64}?(\d|[a-z]{16})/i;
/** `ENG-1234` is a ticket. In `…Key=@host`, the equals sign only pads a base64 password. */
const NOT_GENERATED = /^([a-z]+-\d+(?![^&#; ])|=?@)/i;
/** A code that signs someone in, unless its name says that it is a shop's or an error's. */
const SIGN_IN_CODE =
  /^(?!.{0,64}(coupon|promo|discount|product|err(or)?.?code$)).{0,64}(oob|device|auth(?!or.?c)|log.?in|sign.?in|verif|confirm|activat|(?<!p)reset|recover).{0,20}code$/i;
/** Six characters with a digit, as in a text message, or sixteen with no `_`. */
const SIGN_IN_VALUE = /^(?=[^&#; ]{6})[^&#; ]{0,64}?\d|^[^&#; _]{16}/;
/**
 * OAuth's code, or a session id. Most such values are coupons or a story's number, so the bar is
 * higher.
 */
const CODE = /^(code|sid)$/i;
/** Sixteen characters, with digits among letters, a long number, or capitals that start no word. */
const LONG_GENERATED = /^(?=[^&#; ]{16})[^&#; ]{0,64}?(\d[a-zA-Z]+\d|\d{13}|[a-z][A-Z]{2})/;
/** Words with separators, even if some end in capitals: `enable-newUI-dashboard`. */
const WORDS = /^([a-z]{2,}[A-Z]{0,4}([/_.-]|(?![^&#; ]))){2,9}(?![^&#; ])/;
/** A whole value, as in `has_totp=true`. */
const SWITCH = /^(true|false)$/;

/**
 * How a link writes parameters: in its query, in its fragment, or escaped inside a link that it
 * wraps. Forms put a prefix before a name, or brackets after it: `form:password`, `password[]`.
 */
export const IN_QUERY: Syntax = {
  field: /(?:[?&#;/!$:]|%3[AF]|%2[346])([\w.[\]-]+?)(?:\]?\[\d*)?\]?(?:=|%3D)/gi,
  value: /^[^&#]+/,
};
/**
 * The start of the next parameter, such as `&ssl=` or `; User Id=`. Anything else may be more of a
 * password.
 */
const NEXT_PARAMETER = /[&; ] ?[a-z][a-z_.-]{2,40}(?: [a-z]{1,20})? ?=|;?$/;
const QUOTED = /\{[^{}]*\}|"[^"]*"|'[^']*'/;
export const IN_TEXT: Syntax = /* @__PURE__ */ unescapedSyntax();

/**
 * Where the secret values are. Other values are searched too, as one may wrap a link with fields of
 * its own.
 */
export function findSecretValues(text: string, { field, value }: Syntax): Span[] {
  const secrets: Span[] = [];
  for (let match; (match = field.exec(text));) {
    const start = field.lastIndex;
    const onwards = text.slice(start);
    const secret = isSecret(match[1]!, onwards) && value.exec(onwards);
    if (!secret || SWITCH.test(secret[0])) continue;
    field.lastIndex += secret[0].length;
    secrets.push({ start, end: field.lastIndex });
  }
  return secrets;
}

function isSecret(name: string, value: string): boolean {
  if (SECRET_ENDING.test(name) || SECRET_NAME.test(name)) return true;
  if (CODE.test(name)) return LONG_GENERATED.test(value);
  if (SIGN_IN_CODE.test(name)) return SIGN_IN_VALUE.test(value) || LONG_GENERATED.test(value);
  if (!DOUBTFUL_ENDING.test(name) || NOT_GENERATED.test(value)) return false;
  return GENERATED.test(value) || (LONG_GENERATED.test(value) && !WORDS.test(value));
}

function endingPattern(names: string): RegExp {
  return new RegExp(`^.{0,64}(${names.replace(/\s+/g, "|").replaceAll("_", "[_-]?")})$`, "i");
}

/** Outside a link nothing need be escaped, so a value runs up to the next parameter. */
function unescapedSyntax(): Syntax {
  const next = NEXT_PARAMETER.source;
  return {
    field: new RegExp(`(?<![\\w.=-])([\\w.-]+)(?:\\]?\\[\\d*)?\\]? ?=(?: (?!${next}))?`, "gi"),
    value: new RegExp(`^(?!${next})(?:${QUOTED.source}|.).*?(?=${next})`, "is"),
  };
}
