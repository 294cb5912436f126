/** What one label may be written in. Each string is the inside of a character class. */
export interface Script {
  /** Its letters in modern use, less their accents. */
  letters: string;
  /** Those that pass for Latin letters or digits. */
  lookalikes?: string;
  /** The Latin top-level domains where a label of such letters alone is to be expected. */
  homes?: string[];
}

/**
 * UTS #39 "highly restrictive": one script in wide modern use, or ASCII with the scripts of
 * Japanese, Chinese or Korean. The letters follow its Identifier_Status for the alphabets closest
 * to Latin, and are whole blocks elsewhere. The lookalikes extend those of Chromium's IDN checks.
 */
export const SCRIPTS: Script[] = [
  { letters: "a-zßæðøþđħıłŋœŧə·" },
  { letters: "a-z\\p{sc=Han}〆ぁ-ゞァ-ヾ" },
  { letters: "a-z\\p{sc=Han}ㄅ-ㄯ" },
  { letters: "a-z\\p{sc=Han}가-힣" },
  {
    letters: "а-џҋ-ӿԑ-ԩ",
    lookalikes: "асеһіјкӏорԗԛѕԝхуүъыьпгтюҽ",
    homes: ["ru", "su", "ua", "by", "bg", "kz", "kg", "uz", "mk", "mn", "rs"],
  },
  { letters: "α-ω", lookalikes: "αβγεηικνορτυχω", homes: ["gr", "cy"] },
  { letters: "ա-ֆ", lookalikes: "ագզէլհյոռսցւքօ", homes: ["am"] },
  { letters: "ა-ჰჷ-ჺჽ-ჿ", lookalikes: "იოყძხჽჿ", homes: ["ge"] },
  // Hebrew and Arabic are escaped, as editors would draw their ranges backwards.
  {
    letters: "\u05d0-\u05f4",
    lookalikes: "\u05d3\u05d5\u05d7\u05d9\u05df\u05e1\u05f0\u05f2\u05f3",
    homes: ["il"],
  },
  // Less the zeros, which are dots, and the marks of recitation.
  {
    letters:
      "\u0620-\u063f\u0641-\u064a\u0661-\u0669\u0671-\u06d5\u06ee\u06ef\u06f1-\u06ff\u0750-\u077f",
  },
  { letters: "\\p{sc=Ethiopic}", lookalikes: "ሀሠሰስበነተከዐዕዘጠፐꬅ", homes: ["er", "et"] },
  { letters: "\\p{sc=Myanmar}", lookalikes: "ခဂငထပဝ၀၂ၔၜ႐႑႕႖႗", homes: ["mm"] },
  { letters: "\\p{sc=Thai}", lookalikes: "บพเแ๐", homes: ["th"] },
  { letters: "\\p{sc=Bengali}", lookalikes: "০৭" },
  { letters: "\\p{sc=Devanagari}", lookalikes: "ऽ०ॱ" },
  { letters: "\\p{sc=Gujarati}", lookalikes: "ડટ૦૧" },
  { letters: "\\p{sc=Gurmukhi}", lookalikes: "੦੧" },
  { letters: "\\p{sc=Kannada}", lookalikes: "ಽ೦೧" },
  { letters: "\\p{sc=Malayalam}", lookalikes: "ടഠധനറ൦" },
  { letters: "\\p{sc=Oriya}", lookalikes: "ଠ୦୮" },
  { letters: "\\p{sc=Tamil}", lookalikes: "டப௦" },
  { letters: "\\p{sc=Telugu}", lookalikes: "౦౧" },
  { letters: "\\p{sc=Khmer}" },
  { letters: "\\p{sc=Lao}", lookalikes: "໐" },
  { letters: "\\p{sc=Sinhala}" },
  { letters: "\\p{sc=Thaana}" },
  { letters: "\\p{sc=Tibetan}" },
];
