// Which words `smart` keeps. Each rule in `words/` has a row here that fails without it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatUrlBadge } from "../src/index.js";
import { SMART } from "./helpers.js";

const ID = "1Hq7Zk2LmVx9RtYbN4cWsEaP0uGdJf83KoXiTnM5yQwA";
const HASH = "8f3a1c9e2b7d4e6fa0b5c1d2e3f4a5b6";

test.each([
  // The path before the query.
  ["an id", `/document/d/${ID}/edit?usp=sharing`, 38, "/document/d/...TnM5yQwA/edit..."],
  ["an id's end", "/orders/5512345678901234?beta=true", 26, "/orders...8901234..."],
  ["a hash's start", `/s/${HASH}`, 20, "/s/8f3a1c..."],
  ["more than an id's prefix", "/payments/pi_3OaB3cD4eF5gH6hI1j?a=1", 25, "/.../pi_3OaB3c..."],
  [
    "an id before a ticket's look-alike",
    "/item/204512345678?campaign=EM2024",
    27,
    "/item/204512345678...",
  ],
  ["the last id", "/contacts/1234567/record/90123456?ref=home", 28, "/...record/90123456..."],
  ["an id's noun", "/store/acme/all/orders/55123456", 28, "/.../orders/55123456"],
  ["no date as an id's noun", "/entry/2014/07/03/221023", 23, "/entry/.../221023"],
  ["a phrase", "/night-owls/harbour-lights?in=9f3a1c9e2b7d4e6f", 28, "/.../harbour-lights..."],
  [
    "a phrase before an id",
    "/us/app/tide-tables/id1234567890?platform=iphone",
    26,
    "/.../tide-tables/...",
  ],
  [
    "a phrase before a place",
    "/maps/Tower+Bridge/@51.5054,-0.0753,17z/data=!3m1",
    27,
    "/.../Tower+Bridge/...",
  ],
  ["a place of one word", "/maps/place/Porto/@41.1621,-8.6568,13z", 22, "/.../Porto/..."],
  [
    "a place before more than its coordinates",
    "/maps/place/Lima/@-12.0262,-77.1525,11z/data=!4m6!16s%2Fg%2F11t7k2xq9m?entry=ttu",
    26,
    "/maps/place/Lima/...",
  ],
  ["coordinates are no version", "/view/Tower+Bridge/51.5054,-0.0753", 27, "/.../Tower+Bridge/..."],
  ["coordinates with no place", "/maps/@41.1621376,-8.6568726,13z", 29, "/maps/...8.6568726,13z"],
  ["a word", "/company/acme/?viewAsMember=true", 24, "/company/acme/..."],
  ["a word before a short setting", "/acme/widgets?tab=readme-ov-file", 24, "/acme/widgets..."],
  ["a date is no id", "/talks/20120812/slides", 17, "/.../slides"],
  ["a year is no key", "/blog/2018/03/smooshgate", 22, "/.../smooshgate"],
  ["a key as the parent", "/shop/pull/4821/Site_Review", 32, "/.../pull/4821/Site_Review"],
  [
    "a parameter is no segment",
    "/Garden-Hose-Reel/dp/B0HJK77777/ref=sspa_dk_detail_1",
    27,
    "/Garden-Hose-Reel/...",
  ],
  [
    "padding is no parameter",
    "/app/board/uXjVKd2Lm9Q=/?share_link_id=123456789012",
    26,
    "/...uXjVKd2Lm9Q=...",
  ],
  [
    "no parameter before the start",
    "/archive/1941/who-goes-nazi?single=1",
    33,
    "/.../1941/who-goes-nazi...",
  ],
  ["an id with a word", "/full-human/purgecss-2-c0e812e6c4f6", 31, "/.../purgecss-2-c0e812..."],
  ["a word before an id", "/acme/Roadmap-c462c3230017", 30, "/...Roadmap-c462c3230017"],
  [
    "an id's end, and then the start",
    "/design/all/Xk3LmQ9aB7cD2eFg",
    31,
    "/design/all/...9aB7cD2eFg",
  ],
  ["a parameter in the path", "/s/ref=nb_sb_noss?k=kettle&b=1", 20, "/s...kettle..."],
  // The query, where the path names no page.
  [
    "the first value",
    "/watch?v=8pDqJVdNa44&t=1284s&channel=HomeRepair",
    30,
    "/watch?v=8pDqJVdNa44...",
  ],
  ["one word", "/s?k=kettle&crid=2M096C61O4MLT", 22, "/s?k=kettle..."],
  ["no setting", "/find?hl=en&ie=UTF-8&on=true&from=2026-07-01&q=kettle", 22, "/find...q=kettle"],
  ["what was typed", "/search?client=firefox-beta&q=bike+chain&form=QBLH", 24, "/...bike+chain..."],
  ["another script", "/s?tn=baidu&wd=东京天气&rsv=8f3a1c9e", 18, "/s...东京天气..."],
  [
    "a wrapped page after a setting",
    "/url?source=web&to=https%3A%2F%2Fb.test%2Fhow-to-prune-roses&cd=1",
    32,
    "/...how-to-prune-roses...",
  ],
  [
    "one word before a long setting",
    "/s?k=kettle&sort=price-from-low-to-high",
    22,
    "/s?k=kettle...",
  ],
  ["one word before a way back", "/s?k=kettle&from=/shop/home", 22, "/s?k=kettle..."],
  ["after a script", "/bugs/show_bug.cgi?title=Rye&action=history", 22, "/bugs/...Rye..."],
  ["a number with its field", "/moodle/course/view.php?id=8750", 18, "/...id=8750"],
  ["a word's short query", "/p/tool/issues/detail?id=460", 24, "/.../detail?id=460"],
  ["a long value", "/store/apps/details?id=org.example.tidetables&hl=en", 24, "/...tidetables..."],
  ["three words of camel case", "/api/rpc?op=GetCartItems&v=2", 25, "/...GetCartItems..."],
  ["two are a setting", "/outdoor/camping/tents?sort=priceDesc", 22, "/.../tents..."],
  ["no camel case before an id", "/watch?v=8pDqJVdNa44&by=HomeRepair", 24, "/...8pDqJVdNa44..."],
  ["a ticket", "/projects/PAY/boards/42?view=all&selected=PAY-1501", 28, "/projects/...PAY-1501"],
  ["no mask", "/?token=hunter2&pwd=hunter3&b=true", 18, "/?token..."],
  ["a short id", "/calendar/event?eid=Xk3LmQ9a&tz=utc", 21, "/...Xk3LmQ9a..."],
  [
    "no field before a cut",
    "/find?client=firefox-beta-one&q=bike+chain",
    33,
    "/find...q=bike+chain",
  ],
  ["a file in words", "/get?hash=5c1e0a9b7d3f&dn=linux-live.iso", 24, "/...linux-live.iso"],
  // An apostrophe ends no word.
  ["a plain one", "/Conway's_law", 16, "/...law"],
  ["a curly one", "/Conway’s_law", 16, "/...law"],
  ["one before a name", "/Peter_O%27Toole_films", 21, "/...films"],
  // Anchors.
  ["a page before its heading", "/guide/set-up#use-a-proxy", 22, "/guide/set-up..."],
  ["a heading before the start", "/docs/guide/set-up#use-a-new-proxy", 27, "/.../set-up...proxy"],
  [
    "a heading's number",
    "/wiki/Theory_of_relativity#cite_note-12",
    37,
    "/wiki/Theory_of_relativity...",
  ],
  ["a heading's brackets", "/wiki/Einstein#Early_life_(1879)", 33, "/.../Einstein...life_(1879)"],
  ["a page in Cyrillic", "/wiki/Мост#История_строительства_мостов", 28, "/wiki/Мост...мостов"],
  ["a page that is an id", "/rfc/rfc9110#name-conditional-requests", 30, "/rfc/rfc9110...requests"],
  ["a page in the query", "/watch?v=8pDqJVdNa44&t=1284s#comments", 24, "/...8pDqJVdNa44..."],
  ["a site's front page", "/#set-up-a-new-proxy", 22, "/#...a-new-proxy"],
  ["a folder's front page", "/docs/index.html#use-a-proxy", 22, "/...#use-a-proxy"],
  ["a read-me", "/acme/README.md#use-a-proxy", 22, "/...#use-a-proxy"],
  [
    "an index that is a page",
    "/wiki/Index_finger#use-in-sign-language",
    26,
    "/.../Index_finger...",
  ],
  ["a route", "/my-own-app#/settings/billing-history", 26, "/.../billing-history"],
  ["a route to an id", "/webmail#inbox/FMfcgzQXJWDsKmpLqRtbXvNw", 18, "/...tbXvNw"],
  [
    "a counter is no heading",
    "/@sam/why-hiring-is-hard-5ca8e7dd8b3d#.ibkwilzmu",
    42,
    "/@sam/why-hiring-is-hard...",
  ],
  ["a parameter is no heading", `/sheet/${ID}/edit#gid=first-tab`, 26, "/...TnM5yQwA/edit..."],
  // Titles.
  ["a title before its brackets", "/wiki/Python_(programming_language)", 24, "/wiki/Python..."],
  ["one of a letter", "/wiki/C_(programming_language)", 24, "/wiki/C..."],
  ["one that is a number", "/wiki/1984_(television_advertisement)", 24, "/wiki/1984..."],
  ["brackets after a date", "/notes/2024-05-01_(board_meeting)", 25, "/...(board_meeting)"],
  [
    "a headline of eight words",
    "/news/one-two-three-four-five-six-seven-eight",
    32,
    "/...one-two-three-four...",
  ],
  ["one of seven", "/news/one-two-three-four-five-six-seven", 30, "/...four-five-six-seven"],
  ["its one-letter words", "/q/how-do-i-undo-a-commit-in-git", 27, "/q/how-do-i-undo-a..."],
  // Files.
  ["a name after a dot", "/std/collections/struct.Vec.html", 18, "/...Vec..."],
  ["one like half an extension", "/std/cmp/function.min.html", 18, "/...min..."],
  ["a name before a fingerprint", `/assets/checkout-${HASH}.js`, 29, "/...checkout...4a5b6.js"],
  ["one in capitals", `/assets/checkout-${HASH.toUpperCase()}.js`, 29, "/...checkout...4A5B6.js"],
  ["one before a short query", `/assets/cart-${HASH}.js?v=3`, 30, "/.../cart...4a5b6.js?v=3"],
  ["one before a source map's", `/js/main.${HASH}.js.map`, 30, "/js/main...4a5b6.js.map"],
  ["one before eight characters", "/assets/checkout-BxK9fQ2a.js", 22, "/.../checkout..."],
  [
    "one before a UUID",
    "/all/invoice-3f9a1c7e-5b2d-4086-a1c3-e5f79b201357.pdf",
    28,
    "/all/invoice...357.pdf",
  ],
  ["a UUID has no name", "/all/3f9a1c7e-face-4086-a1c3-e5f79b201357.pdf", 22, "/...201357.pdf"],
  ["a date is no fingerprint", "/all/quarterly-20250101.pdf", 22, "/...20250101.pdf"],
  ["nor are two words", "/assets/my-own-UserCard.js", 22, "/...UserCard.js"],
  [
    "a title before a version",
    "/doc/the-tutorial-excerpt/8.0/en/index.html",
    33,
    "/...the-tutorial-excerpt...",
  ],
  [
    "a file's name before its extension",
    "/sites/docs/Forecast%20Q3.xlsx?web=1",
    24,
    "/...Forecast Q3...",
  ],
  ["a word of camel case", "/src/ui/CheckoutForm.tsx", 20, "/...Form.tsx"],
  [
    "a file named by an id",
    "/scans/d7d8367338445d5a49b4d5a49f6ad2b9.pdf",
    30,
    "/scans/...9f6ad2b9.pdf",
  ],
  [
    "a file that starts with a dot",
    "/acme/my-long-project/v0.12/.gitignore",
    22,
    "/.../.gitignore",
  ],
  ["one with an extension", "/acme/my-long-project/main/.eslintrc.json", 26, "/.../.eslintrc.json"],
  ["one with no room for its dot", "/acme/my-long-project/main/.gitignore", 19, "/...gitignore"],
  ["a stump", "/src/networking.pdf", 19, "/...rking.pdf"],
  ["no stump past the last word", "/word%FF|", 12, "/..."],
  ["a slug that opens the path", "/Desk-Lamp-Dimmable-Black/dp/B0QRS55555", 24, "/Desk-Lamp..."],
])("%s: %s at %i", (_, rest, maxLength, text) => {
  expect(formatUrlBadge(`https://a.test${rest}`, maxLength, SMART)).toBe(`a.test${text}`);
});

test("an extension never shows without some of its name", () => {
  const stem = fc.constantFrom("a", "README", "CheckoutForm", "q3-report", "scan (2)", ID, "東京");
  const extension = fc.constantFrom(
    "c",
    "md",
    "html",
    "php",
    "tar.gz",
    "min.js",
    "d.ts",
    "js.map",
    "svelte",
    "tsx:120:17",
  );
  const after = fc.constantFrom("", "?dl=0", "#L14-L28", "/raw");
  fc.assert(
    fc.property(stem, extension, after, fc.nat(50), (stem, extension, after, max) => {
      const text = formatUrlBadge(`a.test/src/lib/${stem}.${extension}${after}`, max, SMART);
      expect(text).not.toMatch(
        /a\.test\/.*\.\.\.\)?\.?(c|md|html|php|tar|gz|min|js|d|ts|map|svelte|tsx|120|17)\b/,
      );
    }),
  );
});
