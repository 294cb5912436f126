import { readFileSync } from "node:fs";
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

/** Every case and everyday link, and an input for each pattern that looks behind. */
export const EXAMPLES = [
  ...Object.values(cases).flatMap((rows) => rows.map((row) => row.url)),
  ...["everyday", "everyday-long"].flatMap((list) =>
    readFileSync(`packages/core/test/${list}.tsv`, "utf8").match(/https?:\S+/g),
  ),
  ...["👩‍🚀", "👩🏽‍🚀", "❤️‍🔥", "🏳️‍🌈", "𠮷\u{e0100}", "1️⃣", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "🔒️", "می\u200cرود"].map(
    (text) => `a.test/${text}`,
  ),
  ...["%20a", "a%20b", "a%20%20b", "a%20"].flatMap((text) => [
    `a.test/${text}`,
    `a.test/x?${text}`,
  ]),
  ...["@", "%40"].flatMap((at) =>
    ["🦄", "exаmple", "bücher"].map((name) => `mailto:a${at}${name}.example`),
  ),
  ...["app://", "app:\\\\", "file://", "file:///", "x app://"].map(
    (start) => `${start}c:p/w@db.test/a`,
  ),
  ...["a.test/x", "a.test/?to=", "https://"].map((first) => `${first}\nhttps://b.test/y`),
  "https://a.test:x/@sam@b.test",
  // The pattern for a wrapped login refers back to its own groups.
  ...[
    "https://sam:p%2Fw@b.test/@kim",
    "https:/sam:pw@b.test",
    "https://b.test:80/@kim",
    "app://db;user=sam@b.test",
  ]
    .flatMap((link) => [link, encodeURIComponent(link), encodeURIComponent(link).toLowerCase()])
    .flatMap((link) => [`a.test/${link}`, `/?to=${link}&cc=x@y`, `mailto:a@b.test?body=${link}`]),
  "https://CORP\\bob:pw@proxy.test",
  "https://deploy:p@ss/word@git.test/repo",
  "myapp://cb#token=1",
  "a.test/x \u200b\t",
  "a.test/url?source=web&to=https%3A%2F%2Fb.test%2Fhow-to-prune-roses&cd=1&more=of-the-same",
  "mailto:first.last%2Bnews1234567@example.com,other@example.org",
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
