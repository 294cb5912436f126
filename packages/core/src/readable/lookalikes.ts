import { type Script, SCRIPTS } from "./scripts.js";

const ACCENT = /[\u0300-\u036f]/g;
const DIGIT = /\p{Nd}/gu;

/** Each finds a character that misleads where it stands. */
const MISPLACED = [
  // A symbol, other than the punctuation that Catalan, Japanese, Chinese and Hebrew spell with.
  /[^\p{L}\p{M}\p{Nd}·・〇\u05f3\u05f4-]/u,
  // An accent that makes no letter, or a letter for transliteration or ancient Greek.
  /[\u0300-\u036f]|[\u3099\u309a]|[Ḁ-ẛἀ-῿]/,
  // That punctuation, outside its own language.
  /(?<!l)·|·(?!l)/,
  /(?<![ぁ-鿿])・|・(?![ぁ-鿿])/,
  /(?<![\u05d0-\u05ea])[\u05f3\u05f4]/,
  // A mark that lengthens or repeats a kana, after none.
  /(?<![ぁ-ヾ])[ーヽヾ]/,
  // A stroke that passes for a slash or a dot: after ASCII, or with no kana or ideograph beside it.
  /[\w-][ノ丶丿乀乁]|(?<![々-鿿])[ノンソゾ丶丿乀乁一丨](?![々-鿿])/,
  // An ideograph that passes for a dash or a Latin letter, beside ASCII.
  /[一丨乛七丅十〇工讠丁ㄧㄒㄚㄟㄨㄩㄈ](?:(?<=[\w-].)|[\w-])/,
  // Hiragana and katakana write "he" alike.
  /^[ァ-ー]+[へべぺ][ァ-ー]+$|^[ぁ-ゖ]+[ヘベペ][ぁ-ゖ]+$/,
  // A number, some of whose digits are letters or another script's.
  /^[\dθзҙӡշճვპउ२ও২৪ਤੜ੨੩੪੫૨૩૭୨୫౨౩೩೭ဒ丩ㄐ]+$/,
];

/** Characters that pass for ASCII, and the top-level domains of the languages that need them. */
const LOCAL_LETTERS: [RegExp, string[]][] = [
  [/[þð]/, ["is", "fo"]],
  [/ə/, ["az"]],
  [/·/, ["cat"]],
];

/** Whether a decoded label can be shown without passing for another. */
export function isSafeLabel(label: string, topLevelDomain: string): boolean {
  const letters = withoutAccents(label);
  const script = SCRIPTS.find((script) => isOnly(letters, script.letters));
  return (
    script !== undefined &&
    (!passesForLatin(letters, script) || isHome(topLevelDomain, script)) &&
    !MISPLACED.some((pattern) => pattern.test(label)) &&
    !mixesDigits(label) &&
    LOCAL_LETTERS.every(([letter, homes]) => !letter.test(label) || homes.includes(topLevelDomain))
  );
}

function passesForLatin(letters: string, { lookalikes }: Script): boolean {
  return lookalikes !== undefined && isOnly(letters, lookalikes);
}

function isHome(topLevelDomain: string, { letters, homes = [] }: Script): boolean {
  return homes.includes(topLevelDomain) || isOnly(withoutAccents(topLevelDomain), letters);
}

function mixesDigits(label: string): boolean {
  // Each system's ten digits lie in one row of sixteen code points.
  const rows = label.match(DIGIT)?.map((digit) => Math.floor(digit.codePointAt(0)! / 16));
  return new Set(rows).size > 1;
}

function withoutAccents(label: string): string {
  return label.normalize("NFD").replace(ACCENT, "").normalize("NFC");
}

function isOnly(label: string, characters: string): boolean {
  return new RegExp(`^[${characters}\\d-]+$`, "u").test(label);
}
