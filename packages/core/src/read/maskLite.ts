import { DEFAULT_ELLIPSIS } from "../base/limit.js";
import { anyOf } from "../base/patterns.js";
import { MASK } from "./mask.js";

/**
 * `user:` or `user@` after two slashes, unless a dotted host stands there. A port could be a
 * password's start, so it counts as a host's only if no space or colon comes before the `@`.
 * Stopping at a colon also keeps the search linear in a text with many ports.
 */
const USER_AFTER_SLASHES =
  /(?<=[/\\]\s*\/)(?![\w.-]+\.[a-z]+( |:\d+\/[^\s:]*$))([^/?#]*:|[^ /?#]*@)/;
/** A word that starts with `user:`, unless that is a scheme or a sentence's colon. */
const BARE_USER = /(?<!\S)[^\s:/]*:(?! |\/\/)/;
/** Oracle's `user/password@`. */
const ORACLE_USER = /(?<![\w./-])[\w-]+\/[^ /]+@/;
const LOGIN_START = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ anyOf([USER_AFTER_SLASHES, BARE_USER, ORACLE_USER]),
);
/** Past a space or a question mark, the last `@` may not be the login's, nor a host follow it. */
const UNSURE_END = /[ ?]/;
/** A query or a fragment. After a space, `#12` is only a number. */
const SUFFIX = /(\?|(?<! )#)\S.*/s;

/** For lite's text that is no link. It masks any login and cuts any query, with no closer look. */
export function maskLite(text: string): string {
  // A password can hold any character, so all up to the last `@` counts.
  const end = text.lastIndexOf("@");
  const start = text.slice(0, end + 1).search(LOGIN_START);
  const masked = UNSURE_END.test(text.slice(start, end))
    ? DEFAULT_ELLIPSIS
    : MASK + text.slice(end);
  return (start < 0 ? text : text.slice(0, start) + masked).replace(SUFFIX, DEFAULT_ELLIPSIS);
}
