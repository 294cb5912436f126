// Lite may show less than the full entry, but never more of a login, and never another site.
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { recipientsIn } from "../src/read/recipients.js";
import { anyInput, assertOften, describeIn, joinedOf as joined, webUrl } from "./helpers.js";

const oneOf = fc.constantFrom;
const liteOf = (input, max = Infinity) => describeIn(input, max, { strategy: "lite" });

const before = oneOf("", "", "", "<", '"', "see ", "Note: ", "DB_URL=", "a.test\n", " ");
const scheme = oneOf(
  ...["", "//", "https://", "https:", "HTTP:/", "https://http://", "https:// https://", "ftp://"],
  ...["postgres://", "jdbc:mysql://", "jdbc:oracle:thin:", "file://", "app:\\\\", "sip:"],
  ...["mailto:", "mailto://", "tel:", "view-source:https://", "mailto:a@b.test?body=ftp://"],
  ...["/\n/", "redis:/\t/"],
);
const punctuation = fc.string({ unit: oneOf(..."/\\?#@:;=&% .,1a"), maxLength: 2 });
const user = oneOf("sam:", "sam.jones:", "sam.jones:12", ":", "sam/", "sam@corp:", "a:", "");
const login = joined(user, punctuation, oneOf("hunter2"), punctuation, oneOf("@"));
const host = oneOf("site.test", "site.test:8080", "localhost", "10.0.0.1:5432");
const path = oneOf("", "/", "/a", "/@sam/post", "/img/logo@2x.png", "/a?to=kim@other.test", "#a");
const after = oneOf("", "", "", ">", '"', " is down", " or kim@other.test");

test("lite shows no login that the full entry hides", () => {
  const shows = ({ text, title }) => (text + title).includes("hunter2");
  const check = (input) => {
    const isHidden = !shows(describeUrl(input, Infinity));
    if (isHidden) expect(shows(liteOf(input))).toBe(false);
    return isHidden;
  };
  const inputs = joined(before, scheme, login, host, path, after);
  assertOften(0.5, [inputs], check, 20 * fc.readConfigureGlobal().numRuns);
});

test("a mask hides no site, where there is no login", () => {
  const start = oneOf("https://", "ftp://", "postgres://");
  const site = oneOf("site.test", "site.test:8080", "localhost");
  fc.assert(
    fc.property(joined(before, start, site, path, after), (input) => {
      // Where it cannot be sure, it may stop before the site.
      expect(liteOf(input).text).toMatch(/site\.test|localhost|\/\/\.\.\.$/);
    }),
  );
});

test("a link of any kind opens what the full entry's opens", () => {
  const mixed = joined(before, scheme, fc.oneof(login, oneOf("")), host, path, after);
  assertOften(0.3, [fc.oneof(anyInput, webUrl, mixed)], (input) => {
    const [lite, full] = [liteOf(input), describeUrl(input, Infinity)];
    if (!lite.href || !full.href) return false;
    const opened = ({ href }) => new URL(href, "https://page.test/");
    expect(opened(lite).origin).toBe(opened(full).origin);
    // Only the full entry trims the invisible characters that a paste leaves at the end.
    if (!/\p{DI}\s*$/u.test(input)) expect(opened(lite).href).toBe(opened(full).href);
    if (lite.host) expect(lite.host).toBe(opened(lite).host);
    return true;
  });
});

test("a mail shows no site but its first recipient's, at any length", () => {
  const name = oneOf(
    "sam",
    "alexandra.richardson",
    "sam%2Bnews",
    "a%40bank.test",
    "%28a%40bank.test%2C%29b",
    "%22a@bank.test,%22",
    '"a@bank.test"',
    "(a@bank.test,)b",
  );
  const separator = oneOf(",", ";", "%2C", "%3b", "?to=", "?cc=", "%20", "@");
  const mail = joined(
    oneOf("mailto:"),
    name,
    oneOf("@other.test", "%40other.test"),
    separator,
    oneOf("help@bank.test", "help%40bank.test"),
  );
  assertOften(0.1, [mail, fc.integer({ min: 10, max: 60 })], (input, max) => {
    const { text } = liteOf(input, max);
    expect(text).not.toContain("bank");
    const showsSite = text.includes("other.test");
    if (showsSite) expect(recipientsIn(input).address).toMatch(/other\.test$/);
    return showsSite;
  });
});
