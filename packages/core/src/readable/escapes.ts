/**
 * Escaped UTF-8, matched exactly, as a thrown error for each bad byte would be slow. The lookahead
 * leaves out `%20`, `%25` and `%5C`, which stay escapes, and overlong and surrogate forms.
 */
const ESCAPED_TEXT =
  /(?:(?!%(?:2[05]|5c|c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab]))%(?:[0-7][\da-f]|[cd][\da-f]%[89ab][\da-f]|e[\da-f](?:%[89ab][\da-f]){2}|f[0-4](?:%[89ab][\da-f]){3})){1,99}/gi;
/**
 * Spaces, controls, private-use and invisible characters, the blank Braille cell, and padlocks,
 * which imitate the browser's own sign of a secure page.
 */
const MISLEADING = /[\p{Z}\p{Cc}\p{Cf}\p{Co}\p{DI}\u2800]|[🔏🔐🔒🔓]\p{DI}?/gu;
const PLAIN = /^[!-$&-~]*$/;
const CONTROL = /[\p{Cc}\p{Bidi_C}](?<![\t\n\r])/gu;

/** Where an invisible character does visible work. Each is tried at that character. */
const NEEDED = [
  // A joiner inside an emoji.
  /(?<=\p{ExtPict}[\ufe0f\p{EMod}]?)\u200d\p{ExtPict}/uy,
  // A selector on an emoji or an ideograph, or in a keycap.
  /(?<=[\p{ExtPict}\p{Ideo}])\p{VS}|\ufe0f\u20e3/uy,
  // A joiner or selector in a word of the joining and Indic scripts, from Arabic to Mongolian.
  /(?<=(?!\p{DI})[\u0620-\u109f\u1780-\u18aa])[\p{Join_C}\p{VS}]/uy,
  // The tags that spell a region's flag.
  /(?<=🏴\p{DI}{0,6})[\u{e0030}-\u{e007a}]{0,6}\u{e007f}/uy,
];

/** Decodes what a person can read, and escapes what could mislead. Delimiters stay escaped. */
export function readableText(part: string): string {
  if (PLAIN.test(part)) return part;
  return part
    .replace(ESCAPED_TEXT, decodeURI)
    .replace(MISLEADING, (character, index: number, text: string) => {
      const isNeeded = NEEDED.some((pattern) => {
        pattern.lastIndex = index;
        return pattern.test(text);
      });
      return isNeeded ? character : encodeURI(character);
    });
}

/** For text that is otherwise shown as it came: a title, or input that is no URL. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, encodeURI);
}
