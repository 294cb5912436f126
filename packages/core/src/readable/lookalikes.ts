/** The scripts in wide modern use that a label may be written in alone, by their ISO 15924 codes. */
const SINGLE_SCRIPTS = [
  ["Cyrl", "Grek", "Armn", "Geor", "Arab", "Hebr", "Ethi", "Thaa"],
  ["Deva", "Beng", "Guru", "Gujr", "Orya", "Taml", "Telu", "Knda", "Mlym", "Sinh"],
  ["Thai", "Laoo", "Khmr", "Mymr", "Tibt"],
];
/** The only mixtures that UTS #39 "highly restrictive" allows: Japanese, Chinese and Korean. */
const MIXTURES = [
  ["Latn", "Hani", "Hira", "Kana"],
  ["Latn", "Hani", "Bopo"],
  ["Latn", "Hani", "Hang"],
];

/** Symbols, click and phonetic letters such as ǃ, ʔ and ɡ, and the Arabic zeros, which are dots. */
const SYMBOL = /[^\p{L}\p{M}\p{Nd}-]|[ǀ-ǃɂɑɡ-ʯᴀ-ᶿꜢ-ꟿ\u0660\u06f0]/u;
/** Strokes that pass for a slash, dot or dash, unless they stand among kana and ideographs. */
const LONE_STROKE = /(?<![ぁ-鿿]|^(?=.[ぁ-鿿]))[ノ丶丿乀乁一ー]/u;

const CYRILLIC_LOOKALIKES = /^[асԁеһіјкӏорԗԛѕԝхуүъыьпгтюѵѡ\p{M}\d-]+$/u;
const CYRILLIC_HOME = /\.(ru|su|ua|by|bg|kz|kg|uz|mk|mn|rs|\p{sc=Cyrl}+)\.?(:|$)/u;
const GREEK_LOOKALIKES = /^[αβγεηικνορτυχωϳ\p{M}\d-]+$/u;
const GREEK_HOME = /\.(gr|cy|\p{sc=Grek}+)\.?(:|$)/u;

/** Whether a decoded label of a decoded host can be shown without passing for another. */
export function isSafeLabel(label: string, host: string): boolean {
  const letters = label.normalize("NFD");
  return (
    !SYMBOL.test(label) &&
    !LONE_STROKE.test(label) &&
    (!CYRILLIC_LOOKALIKES.test(letters) || CYRILLIC_HOME.test(host)) &&
    (!GREEK_LOOKALIKES.test(letters) || GREEK_HOME.test(host)) &&
    [...MIXTURES, ...SINGLE_SCRIPTS.flat().map((script) => [script])].some((scripts) =>
      isWrittenIn(label, scripts),
    )
  );
}

function isWrittenIn(label: string, scripts: string[]): boolean {
  const letters = scripts.map((script) => `\\p{sc=${script}}`).join("");
  // Unicode gives the long-vowel mark of both kana no script.
  return new RegExp(`^[${letters}ー\\d-]+$`, "u").test(label);
}
