import cases from "../../packages/core/test/cases.json";

/** Input on which parsers, segmenters or HTML itself might disagree. */
export const AWKWARD = [
  ...cases.input.map((row) => row.url),
  "https://example.com/a|b^c`d{e}'f[g]?h|i^j`k'l#m|n^o`p",
  "https:example.com/a|b^c",
  "https://user:secret@example.com/a|b^c",
  'https://example.com/<b>&amp;"\u0000\r\n\ud83d',
  "https://example.com/مقالات/שלום/1",
  `https://example.com/${"क्षत्रिय-น้ำ-🇯🇵👩🏽‍🚀".repeat(9)}`,
  "https://faß.example/",
  "two\r\nlines",
];
