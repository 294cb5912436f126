// A link is read field by field: what it hides in each, and what it must leave as it was typed.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeUrl, formatUrlBadges } from "../src/index.js";
import { describeBadge, hostAlone } from "../src/internal.js";
import { assertOften, describeIn, joinedOf, SMART, STRATEGIES, WAYS } from "./helpers.js";

const oneOf = fc.constantFrom;

describe.each(WAYS)("%s", (strategy) => {
  const read = (input) => describeIn(input, Infinity, { strategy });

  test.each([
    ["/2020/https://sam:hunter2@b.test/a", "/2020/https://***@b.test/a"],
    ["/2020/https://hunter2@b.test/@kim", "/2020/https://***@b.test/@kim"],
    ["/2020/https:/sam:hunter2@b.test/a", "/2020/https:/***@b.test/a"],
    ["/2020/HTTP:/hunter2@b.test/@kim", "/2020/HTTP:/***@b.test/@kim"],
    ["/2020/ftp://sam@corp:hun@ter2@b.test", "/2020/ftp://***@b.test"],
    ["/2020/redis://:hun/ter2@db:6379", "/2020/redis://***@db:6379"],
    ["/go/https%3A%2F%2Fsam%3Ahunter2%40b.test%2F", "/go/https%3A%2F%2F***%40b.test%2F"],
    ["/cart;jsessionid=A1B2C3D4E5F6", "/cart"],
    ["/cart;JSESSIONID=A1B2.node1;lang=en/2", "/cart;lang=en/2"],
    ["/users//kim@b.test"],
    ["/2020/https://blog.test/@kim"],
    ["/2020/https:/blog.test/@kim"],
    ["/2020/http://lists.test:8080/team@a.test"],
    ["/2020/http:/lists.test:8080/team@a.test"],
    ["/drive/root:/kim@b.test"],
    ["/2020/sqlserver://db:1433;user=sam@example.com"],
  ])("the path %s shows as %s", (path, shown = path) => {
    const url = `https://a.test${path}`;
    expect(read(url)).toMatchObject({ text: `a.test${shown}`, href: url, title: url });
    expect(read(path)).toMatchObject({ text: shown, href: path, title: path });
  });

  test("a slash before a session id is a trailing one", () => {
    expect(read("https://a.test/cart/;jsessionid=A1B2").text).toBe("a.test/cart");
  });

  test.each([
    ["https://CORP\\bob:pw@proxy.example.com", "https://***@proxy.example.com"],
    ["http://CORP\\bob:cHc=@10.0.0.1:8080", "http://***@10.0.0.1:8080"],
    ["https://deploy:p@ss/word@git.example.com/repo", "https://***@git.example.com/repo"],
    ["https://deploy:p@ss#word@git.example.com/repo", "https://***@git.example.com/repo"],
  ])("%s has a login that the parser would split", (input, text) => {
    expect(read(input)).toMatchObject({ text, title: text, href: undefined });
  });

  test.each([
    "http://lists:8080/team@a.test",
    "http://sam:pw@localhost/team@a.test",
    "http://sam:pw@lists/find?member=team@a.test",
    "http://sam:pw@registry/react@18.2.0",
    "https://sam:pw@lists.test/team@a.test",
  ])("%s stays a link", (url) => {
    expect(read(url)).toMatchObject({ href: url, host: new URL(url).host });
  });
});

describe("in a query or a fragment", () => {
  test.each([
    ["?next=https://sam:hunter2@b.test/", "?next=https://***@b.test/"],
    ["?next=//sam:hunter2@b.test&cc=kim@c.test", "?next=//***@b.test&cc=kim@c.test"],
    ["?next=https://sam:hun#ter2@b.test/", "?next=https://***@b.test/"],
    ["?next=https:/sam:hunter2@b.test/", "?next=https:/***@b.test/"],
    ["#https://sam:hunter2@b.test/", "#https://***@b.test/"],
    ["?of=https://blog.test/@kim"],
    ["?of=https%3A%2F%2Fblog.test%3A8080%2F%40kim"],
    ["?q=from:kim@b.test"],
    ["?site=https://x.test&cc=kim@b.test"],
    ["?site=at://did:plc:abc&cc=kim@b.test"],
    ["?text=https%3A%2F%2Fx.test+via+%40kim"],
    ["?db=sqlserver://db;user=sam@example.com"],
  ])("%s shows as %s", (suffix, shown = suffix) => {
    const url = `https://a.test/go${suffix}`;
    expect(describeUrl(url, 99, SMART)).toMatchObject({ text: `a.test/go${shown}`, title: url });
    expect(formatUrlBadges([url], 99, { exact: true })).toEqual([`a.test/go${shown}`]);
    for (const strategy of STRATEGIES)
      expect(describeUrl(`/go${suffix}`, 99, { strategy }).text).toBe(`/go${shown}`);
  });

  test("any well-formed login is masked, however often its link was escaped", () => {
    const noise = fc.string({ unit: oneOf(..."/\\?#@:;&%+.,1aé"), maxLength: 3 });
    // After a port or an `@`, `;name=` reads as a parameter. So an equals sign stands only here.
    const password = joinedOf(
      oneOf("1/", "1#", "a&b=", "/", "#", "+"),
      noise,
      oneOf("hunter2"),
      noise,
    );
    const user = oneOf("sam", "sam.jones", "sam@corp.test", "");
    fc.assert(
      fc.property(user, password, fc.nat(2), (name, secret, depth) => {
        const login = [name, secret].map(encodeURIComponent).join(":");
        let link = `https://${login}@b.test/@kim`;
        for (let times = 0; times < depth; times++) link = encodeURIComponent(link);
        const { text } = describeUrl(`/go?next=${link}&page=2`, Infinity);
        expect(text).toMatch(/^\/go\?next=https\S{3,15}\*{3}(@|%(25)?40)b\.test\S+kim&page=2$/);
      }),
    );
  });

  test.each([{}, { exact: true }])("a list with %j tells no rows apart by a login", (options) => {
    const urls = ["hunter2", "swordfish"].flatMap((password) => [
      `https://a.test/go?next=https://sam:${password}@b.test/`,
      `https://a.test/2020/https://sam:${password}@b.test/`,
      `https://a.test/notes#:~:text=https://sam:${password}@b.test`,
    ]);
    for (let max = 10; max < 70; max++)
      expect(formatUrlBadges(urls, max, options).join()).not.toMatch(/sam|hun|sword/);
  });
});

describe("a mail", () => {
  test.each([
    "mailto:sam@a.test?body=https://x.test&cc=kim@b.test",
    "mailto:sam@a.test?subject=Meet at 10:30&cc=kim@b.test",
    "mailto:sam@a.test?body=Read https://x.test or ask kim@b.test",
  ])("%s is as typed", (url) => {
    expect(describeUrl(url, 99, SMART)).toMatchObject({ text: url, title: url, href: url });
    expect(describeIn(url, 99, { strategy: "lite" }).title).toBe(url);
  });

  test("has its second recipient marked beside a label", () => {
    const shown = describeBadge("mailto:sam@a.test?body=https://x.test&cc=kim@b.test", 55, {});
    expect(hostAlone(shown).host).toBe("mailto:sam@a.test,...");
  });

  test.each(WAYS)("has no login in its title, in %s", (strategy) => {
    const mail = (login) => `mailto:sam@a.test?body=ftp://${login}@x.test&cc=kim@b.test`;
    expect(describeIn(mail("sam:hunter2"), 99, { strategy }).title).toBe(mail("***"));
  });

  test("has every recipient in its title", () => {
    const address = joinedOf(oneOf("sam", "kim.lee", "a%2Bb", "x/y"), oneOf("@a.test", "@b.test"));
    const named = joinedOf(oneOf("Kim Lee <", "%22Dept:%20Sales%22%20<"), address, oneOf(">"));
    const list = fc.array(fc.oneof(address, named), { maxLength: 2 });
    const words = oneOf(
      "Re:",
      "10:30",
      "and/or",
      "https://x.test",
      "http://x:80",
      "app://a:b",
      "Hi",
    );
    const prose = fc.tuple(fc.array(words), oneOf(" ", "%20")).map(([all, by]) => all.join(by));
    const field = fc.oneof(
      fc.tuple(oneOf("to", "cc", "bcc"), list),
      fc.tuple(oneOf("subject", "body"), prose),
    );
    assertOften(0.8, [list, fc.array(field), oneOf(...WAYS)], (first, fields, strategy) => {
      const query = fields.map(([name, value]) => `${name}=${value}`).join("&");
      const { href, title } = describeIn(`mailto:${first}?${query}`, 55, { strategy });
      // Lite links no mail that has a colon before its query.
      if (!href) return false;
      const lists = [first, ...fields.map(([, value]) => value).filter(Array.isArray)];
      for (const recipient of lists.flat()) expect(title).toContain(recipient);
      expect(title).toBe(href);
      return true;
    });
  });
});

test.each([
  ["app://sam:hunter2@host/a?cc=kim@b.test", "app://host/a?cc=kim@b.test"],
  ["app:track:1?site=https://x.test&cc=kim@b.test"],
  ["sms:5550100?body=At 10:30&from=kim@b.test"],
  ["mailto:sam:hunter2@a.test?cc=kim@b.test", "mailto:***@a.test?cc=kim@b.test"],
])("only the first field of %s can hold its own login", (href, title = href) => {
  expect(describeUrl(href, 99, { allowedSchemes: ["app", "sms"] })).toMatchObject({ href, title });
});
