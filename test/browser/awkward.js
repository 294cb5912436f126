import fc from "fast-check";
import cases from "../../packages/core/test/cases.json";
import { urlLike } from "../../packages/core/test/helpers.js";

/** Input on which parsers, segmenters or HTML itself might disagree. */
export const AWKWARD = [
  ...[...cases.input, ...cases.reports].map((row) => row.url),
  "https://example.com/a|b^c`d{e}'f[g]?h|i^j`k'l#m|n^o`p",
  "https:example.com/a|b^c",
  "https://user:secret@example.com/a|b^c",
  'https://example.com/<b>&amp;"\u0000\r\n\ud83d',
  "https://example.com/مقالات/שלום/1",
  `https://example.com/${"क्षत्रिय-น้ำ-🇯🇵👩🏽‍🚀".repeat(9)}`,
  "https://faß.example/",
  "two\r\nlines",
];

const hostPiece = fc.constantFrom(
  ..." !\"$&'()*+,;<=>[]^_`{|}~.-:@＊。\u00a0\u00ad\u200déßд",
  ...["%20", "%2A", "%41", "%", "xn--", "xn--a", "0x1", "1", "a", "example", ".com"],
);
const oddHost = fc
  .tuple(
    fc.constantFrom("https://", "http:", "", "ftp://", "app://", "file://"),
    fc.string({ unit: hostPiece, minLength: 1, maxLength: 5 }),
    fc.constantFrom("", "/", ".com/a|b?c'd#e`f", ":80/..\\a"),
  )
  .map((parts) => parts.join(""));

/** Many more, made of URL syntax and of what engines treat differently. */
export const GENERATED = fc.sample(
  fc.oneof(urlLike, oddHost),
  20 * fc.readConfigureGlobal().numRuns,
);
