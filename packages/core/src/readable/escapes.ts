import { anyOf } from "../base/patterns.js";

const ESCAPED_TEXT = /* @__PURE__ */ escapedTextPattern();
/** Padlock emoji, which imitate the browser's own sign of a secure page. */
const PADLOCK = /[🔏🔐🔒🔓]\p{DI}?/u;
/** Spaces, controls, private-use and invisible characters, and the blank Braille cell. */
const INVISIBLE = /[\p{Z}\p{Cc}\p{Cf}\p{Co}\p{DI}\u2800]/u;
/** Where an invisible character is needed. These read forwards, as Safari's lookbehind misses emoji. */
const NEEDED = [
  // The tags that spell a region's flag.
  /🏴[\u{e0030}-\u{e007a}]{0,6}\u{e007f}/u,
  // A joiner inside an emoji.
  /\p{ExtPict}[\ufe0f\p{EMod}]?\u200d(?=\p{ExtPict})/u,
  // A selector on an emoji or an ideograph, or in a keycap.
  /[\p{ExtPict}\p{Ideo}]\p{VS}|\ufe0f\u20e3/u,
  // A joiner or selector in a word of the joining and Indic scripts, from Arabic to Mongolian.
  /(?![\p{Z}\p{Cf}\p{DI}])[\u0620-\u109f\u1780-\u18aa][\p{Join_C}\p{VS}]/u,
];
/** A padlock or an invisible character. If its group matched, the character is needed and stays. */
const MISLEADING = /* @__PURE__ */ misleadingPattern();
const SINGLE_SPACE = /(?<!^)(?<!%20)%20(?!%20|$)/g;
const PLAIN = /^[!-$&-~]*$/;
const CONTROL = /[\p{Cc}\p{Bidi_C}](?<![\t\n\r])/gu;

/** Decodes what a person can read, and escapes what could mislead. Delimiters stay escaped. */
export function readableText(part: string): string {
  if (PLAIN.test(part)) return part;
  return part
    .replace(ESCAPED_TEXT, decodeURI)
    .replace(MISLEADING, (found, needed?: string) => needed ?? encodeURI(found));
}

/** Shows a single space as a space. A run of them could push what follows out of sight. */
export function showSpaces(text: string): string {
  return text.replace(SINGLE_SPACE, " ");
}

/** For text that is otherwise shown as it came: a title, or input that is no URL. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, encodeURI);
}

function misleadingPattern(): RegExp {
  return new RegExp(`${PADLOCK.source}|(${anyOf(NEEDED)})|${INVISIBLE.source}`, "gu");
}

/** Escaped UTF-8, matched exactly, as a thrown error for each bad byte would be slow. */
function escapedTextPattern(): RegExp {
  const next = /%[89ab][\da-f]/.source;
  const character = [
    `%[0-7][\\da-f]`,
    `%[cd][\\da-f]${next}`,
    `%e[\\da-f]${next}${next}`,
    `%f[0-4]${next}${next}${next}`,
  ].join("|");
  // Overlong forms, surrogates, and numbers past the last code point.
  const malformed = /%(?:c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab])/.source;
  // A space, `%` and the backslash. `decodeURI` itself leaves the other delimiters.
  const kept = /%(?:20|25|5c)/.source;
  // An unbounded run would overflow the engine's stack.
  const run = "{1,99}";
  return new RegExp(`(?:(?!${malformed}|${kept})(?:${character}))${run}`, "gi");
}
