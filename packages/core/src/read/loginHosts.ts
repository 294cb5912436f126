// For `logins.ts`: tells a host from what only stands where one might, on either side of an `@`.
import { anyOf } from "../base/patterns.js";
import { matchesAt } from "../base/spans.js";
import { startsWithHost } from "./bareHost.js";

const HOST = /\[[\da-f:.]{2,45}\]|[^\s/?#:;,@]{1,253}/iy;
const PORT = /:\d{2,5}[\s/]/y;
/** A port or a path, perhaps more hosts, and then a parameter's name. */
const UP_TO_QUERY = /(?::\d+(?=[/?;,])|\/)[\w./:,-]{0,200}[?;][a-z][\w.-]{0,64}=/iy;
/** A web address with a broken port, and then a sentence, a query or a path such as `/@sam`. */
const BROKEN_PORT = /(?<=https?:\/\/[^/]{1,253})(?:: |:[^@]{0,500}?(?:\?[^@=]{0,64}=|\/@))/iy;

/** Up to three numbers, as an IP address has four, and then a tag such as `-rc.1` or `.Final`. */
const VERSION = /latest|[v^~]?\d+(?:(?:\.[\dx]+){1,2}(?:[-+]\w+(?:\.\d+)?|\.[A-Z]\w*)?)?/;
const DIGEST = /sha\d+[:-][\w+=]+|[\da-f]{40,}/;
const PICTURE = /\dx\.\w+|[\w.-]+\.(?:png|jpe?g|gif|svg|webp|avif)/;
const NO_HOST = /* @__PURE__ */ anyWhole(VERSION, DIGEST, PICTURE);

/** Whether a host and a query start here, as in `db:5432/app?user=`. */
export function isAddressWithQueryAt(text: string, index: number): boolean {
  return matchesAt(HOST, text, index) && matchesAt(UP_TO_QUERY, text, HOST.lastIndex);
}

/** Whether a real host starts here and surely ends. One word may as well be a user's name. */
export function isRealHostAt(text: string, index: number): boolean {
  if (!matchesAt(HOST, text, index)) return false;
  const end = HOST.lastIndex;
  const hasEnded =
    text[end] === " " || matchesAt(PORT, text, end) || matchesAt(BROKEN_PORT, text, end);
  return hasEnded && startsWithHost(text.slice(index, end));
}

/** Whether a version, a digest or a picture's name stands here, as in `checkout@v4`. */
export function isNoHostAt(text: string, index: number): boolean {
  return matchesAt(NO_HOST, text, index);
}

function anyWhole(...patterns: RegExp[]): RegExp {
  return new RegExp(`(?:${anyOf(patterns)})(?!\\.?[\\w:@-])`, "y");
}
