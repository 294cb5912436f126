import { domainToASCII } from "node:url";
import { describe, expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { SMART } from "./helpers.js";
import { SUFFIX_LIST } from "./suffixList.js";

const shown = (rest) => describeUrl(`https://example.com/${rest}`, Infinity, SMART).rest.slice(1);

describe("escapes", () => {
  test.each(["мост", "(a)'b'", "👩🏽‍🚀", "❤️‍🔥", "1️⃣", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "می\u200cخواهم", "ශ්\u200dරී", "葛\u{e0100}"])(
    "shows %j",
    (text) => {
      expect([shown(text), shown(encodeURIComponent(text))]).toEqual([text, text]);
    },
  );

  test.each([
    "  ",
    ..."/?#&=\\%\0\n\u007f\u0085\u00a0\u00ad\u200b\u200c\u200d\u200e\u202e\u2066\u2800\u3164\ufe0f\ufeff\u{e0061}🔒🔏🔐🔓",
    "🔒\ufe0f",
  ])("keeps %j escaped", (text) => {
    const escaped = `a${encodeURIComponent(text)}b`;
    expect(shown(escaped)).toBe(escaped);
  });

  test.each(["%", "%D", "%zz", "%D0", "%FF", "%C0%AF", "%E0%80%AF", "%ED%A0%80", "%F4%90%80%80"])(
    "leaves malformed %s",
    (bad) => {
      expect(shown(`%D0%B4${bad}-%D0%B4`)).toBe(`д${bad}-д`);
    },
  );

  test("escapes tags that make no flag", () => {
    expect(shown("🏴\u{e0061}b")).toBe("🏴%F3%A0%81%A1b");
  });

  test("decodes the query and the fragment", () => {
    expect(shown("a?q=%D0%B4#%D0%B4")).toBe("a?q=д#д");
  });

  test.each(["https://example.com/a\u202eb", "/a\u202eb", "some a\u202eb"])(
    "escapes the override in %j",
    (input) => {
      const { text, title } = describeUrl(input);
      for (const output of [text, title]) expect(output).toMatch(/a%E2%80%AEb$/);
    },
  );
});

describe("international hosts", () => {
  const hostOf = (name) => describeUrl(`https://${name}:8443/`, Infinity).host;

  test.each([
    "münchen.de",
    "straße.de",
    "việtnam.vn",
    "マリウス.com",
    "ノート.jp",
    "サーバー.jp",
    "一番.jp",
    "web言語.com",
    "테오.online",
    "中国.中国",
    "मेरीसरकार.भारत",
    "ไทย.com",
    "مثال.مصر",
    "שלום.com",
    "журнал.com",
    "сахар.ru",
    "сахар.рф",
    "και.gr",
    "δοκιμή.com",
    "հայաստան.com",
    "օօ.am",
    "საქართველო.com",
    "þór.is",
    "azərbaycan.az",
    "人々.jp",
    "ビタミンb6.jp",
    "webソフト.jp",
    "十一.cn",
    "צה\u05f4ל.com",
    "ג\u05f3ירפה.com",
    "मेरा१२.com",
  ])("shows %s in Unicode", (name) => {
    expect(hostOf(name)).toBe(`${name}:8443`);
  });

  test.each([
    "pаypal.com",
    "gοogle.com",
    "аррӏе.com",
    "аррӏе.ru.example.com",
    "οκ.com",
    "и東.com",
    "한あ.com",
    "☃.net",
    "💩.la",
    "a⁄b.com",
    "n‐va.be",
    "comノlogin.test",
    "aーb.com",
    "aǃb.com",
    "ɡoogle.com",
    "a\u0338b.com",
    "ꭰꭱ.com",
    "ԁе.ru",
    "ѡеb.com",
    "ҽҽ.com",
    "ყოო.com",
    "סוס.com",
    "ဝဝ.com",
    "ടഠ.com",
    "ĸey.com",
    "paypaḷ.com",
    "ϳο.gr",
    "ᄋᄋ.com",
    "þaypal.com",
    "1з.com",
    "मेरा1२.com",
    "pay丨al.com",
    "my一bank.com",
    "g〇〇gle.com",
    "aソb.com",
    "丨.com",
    "bank・com.jp",
    "bank·com.cat",
    "col·legi.com",
    "カへカ.jp",
  ])("shows %s as Punycode", (name) => {
    expect(hostOf(name)).toBe(`${domainToASCII(name)}:8443`);
  });

  test.each([
    ["HTTPS://user:pw@Аррӏе.com:443/Ä?b", "HTTPS://xn--80ak6aa92e.com:443/Ä?b"],
    ["exаmple.com", "https://xn--exmple-4nf.com"],
    ["https://ex%D0%B0mple.com/", "https://xn--exmple-4nf.com/"],
    ["app://exаmple.com/a", "app://ex%D0%B0mple.com/a"],
    ["https://Bücher.example/", "https://Bücher.example/"],
  ])("the title of %s guards the host as the text does", (url, title) => {
    expect(describeUrl(url).title).toBe(title);
  });

  test.skipIf(!SUFFIX_LIST)("the Public Suffix List's names show in Unicode", () => {
    const names = SUFFIX_LIST.match(/^(?!\/\/)\S*[^\0-~]\S*$/gm);
    expect(names.length).toBeGreaterThan(400);
    expect(names.filter((name) => hostOf(name).includes("xn--"))).toEqual([]);
  });

  test("judges each label by itself", () => {
    expect(hostOf("аррӏе.みんな")).toBe("xn--80ak6aa92e.みんな:8443");
  });

  test.each(["xn--example-.com", "xn--a.com", "xn--!.com", "xn--.com"])(
    "takes invalid %s for text",
    (host) => {
      expect(describeUrl(host)).toMatchObject({ text: host, href: undefined });
    },
  );
});
