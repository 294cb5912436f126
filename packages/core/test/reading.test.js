import { describe, expect, test } from "vitest";
import { describeUrl } from "../src/index.js";
import { STRATEGIES } from "./helpers.js";

describe.each(STRATEGIES)("%s", (strategy) => {
  const read = (input, allowedSchemes) =>
    describeUrl(input, Infinity, { strategy, allowedSchemes });

  test.each([
    ["\u00a0\u3000https://example.com/a\u2028", "example.com/a", "https://example.com/a"],
    ["https://exam\r\nple.com/a", "example.com/a", "https://example.com/a"],
    ["HTTPS://EXAMPLE.COM", "example.com", "HTTPS://EXAMPLE.COM"],
    ["Example.COM/A", "example.com/A", "https://Example.COM/A"],
    ["example.com:8443", "example.com:8443", "https://example.com:8443"],
    ["devbox:3000/a", "devbox:3000/a", "https://devbox:3000/a"],
    ["localhost", "localhost", "http://localhost"],
    ["app.localhost:3000", "app.localhost:3000", "http://app.localhost:3000"],
    ["localhost.example.com", "localhost.example.com", "https://localhost.example.com"],
    ["192.0.2.1/a", "192.0.2.1/a", "http://192.0.2.1/a"],
    ["[::1]:8080", "[::1]:8080", "http://[::1]:8080"],
    ["bücher.example/a", "bücher.example/a", "https://bücher.example/a"],
    ["//localhost:3000", "localhost:3000", "http://localhost:3000"],
    ["/\\evil.test/a", "evil.test/a", "https://evil.test/a"],
    ["/\t/evil.test", "evil.test", "https://evil.test"],
    ["https:example.com/a", "example.com/a", "https://example.com/a"],
    ["http:/example.com", "example.com", "http://example.com/"],
    ["https://good.test\\@evil.test", "good.test/@evil.test", "https://good.test\\@evil.test"],
    ["../a/?b#c", "../a/?b#c", "../a/?b#c"],
    ["#top", "#top", "#top"],
    ["/%D0%B4", "/д", "/%D0%B4"],
    ["\u2060\u200ehttps://example.com/a\u202c\u00ad", "example.com/a", "https://example.com/a"],
    ["https://example.com/❤️", "example.com/❤️", "https://example.com/❤️"],
    ["“<example.com/a>”", "example.com/a", "https://example.com/a"],
    ["(https://example.com/a_(b))", "example.com/a_(b)", "https://example.com/a_(b)"],
    ["< mailto:a@example.com >", "mailto:a@example.com", "mailto:a@example.com"],
    ["[::1]", "[::1]", "http://[::1]"],
    ["HTTP://https://example.com", "example.com", "https://example.com"],
    ["//example.com:80", "example.com", "http://example.com:80"],
    ["example.com:8080", "example.com:8080", "https://example.com:8080"],
    ["localhost:443/a", "localhost/a", "https://localhost:443/a"],
    [
      "example.com/get\nting-started.md",
      "example.com/getting-started.md",
      "https://example.com/getting-started.md",
    ],
    ["https://\nwww.example.com", "www.example.com", "https://www.example.com"],
    ["/go?to=\r\nhttps://a.test", "/go?to=https://a.test", "/go?to=https://a.test"],
    ["tel:+44%2020%207946", "tel:+44 20 7946", "tel:+44%2020%207946"],
    ["https:a.test/'|^", "a.test/'|^", "https://a.test/%27%7C%5E"],
    ["tel:112", "tel:112", "tel:112"],
    ["MAILTO:Team@example.com", "mailto:Team@example.com", "MAILTO:Team@example.com"],
  ])("links %j", (input, text, href) => {
    expect(read(input)).toMatchObject({ text, href, title: href });
  });

  test.each([
    "null",
    "N/A",
    "1.5",
    "12:30",
    "e.g.",
    "https://",
    "//",
    "Note: read this",
    "example.com is down",
    "team@example.com",
    "C:\\Users\\me",
    "\\\\server\\share",
    "sms:12345",
    "sip:alice@example.com",
    "npm:react@19.0.0",
    "urn:isbn:0451450523",
    "ftp://example.com/a",
    "com.example.app://callback",
    '"hello"',
    "</div>",
    '"https://a.test/x" and "https://b.test"',
    "https://＊.example.com/",
    "https://%2A.example.com/",
    "https://${HOST}/a",
    "https://example.com\u00a0is down",
    "https://a.test is down, mail sam@b.test",
    "https://example.com:${port}/@scope/name",
    "npm:react@latest",
    "s3://bucket/logo@2x.png",
    "vscode://file/c:/app/node_modules/@types",
    "install npm:react@next, or write to mailto:sam@example.com",
    "C:\\Users\\me@work\\notes",
    "https://a.test/x\r\n\r\n https://b.test",
    "https://a.test/x\thttps://b.test",
    "https://a.test/x\nwww.b.test",
    "a.test/x\nb.test/y",
    "mailto:a@a.test\nmailto:b@b.test",
    "see https://example.com or mail me@example.org",
  ])("shows %j as it is, with no link", (input) => {
    expect(read(input)).toMatchObject({ text: input, title: input, href: undefined });
  });

  test.each([
    "javascript:alert(1)",
    " JaVaScRiPt:alert(1)",
    "\u0001javascript:alert(1)",
    "java\tscr\nipt:alert(1)",
    "javascript:80/alert(1)",
    "javascript://example.com/%0Aalert(1)",
    "vbscript:x",
    "data:text/html,<b>",
  ])("never links %j", (input) => {
    expect(read(input, ["javascript", "vbscript", "data"]).href).toBeUndefined();
  });

  test.each(["vscode", "VSCode", "vscode:"])("allowedSchemes takes %j", (scheme) => {
    expect(read("vscode://file/a", [scheme]).href).toBe("vscode://file/a");
  });

  test.each([
    ["https://user:se@cret@example.com/@a", "https://example.com/@a"],
    ["https://token@example.com", "https://example.com"],
    ["https:user:secret@example.com", "https://example.com/"],
    ["//user:secret@example.com/a", "https://example.com/a"],
    ["user:secret@example.com/a", "***@example.com/a"],
    ["user:se/cret@example.com/a", "***@example.com/a"],
    ["me@example.org:secret@example.com/a", "***@example.com/a"],
    ["postgres://user:secret@db:5432/a", "postgres://db:5432/a"],
    ["smb://DOMAIN\\user:secret@host/a", "smb://host/a"],
    ["https://user:se/cr#et@example.com/a", "https://***@example.com/a"],
    ["https://user:se cret@exa mple.com", "https://***@exa mple.com"],
    ["https://user:secret@", "https://"],
    ["https://example.com:99999/@a", "https://example.com:99999/@a"],
    ["://user:secret@example.com", "://example.com"],
    ["view-source:https://user:secret@example.com", "view-source:https://example.com"],
    ["sip:user:secret@example.com", "sip:***@example.com"],
    ["https://user: secret@example.com", "https://***@example.com"],
    ["postgres://user:se/cret@db", "postgres://***@db"],
    ["redis://user:se/cret@", "redis://***@"],
    ["https://user:se/cret@1.2.example.com", "https://***@1.2.example.com"],
    ["user:se/cret@localhost", "***@localhost"],
    ["user:secret@1.2.example.com", "***@1.2.example.com"],
    ["https://first.user:se/cret@db", "https://***@db"],
    ["//user:se cret@db", "//***@db"],
    ["URL=redis://user:se cret@db", "URL=redis://***@db"],
    ["user:secret@163.com", "***@163.com"],
    ["user:secret@db", "***@db"],
    ["user:secret@/app", "***@/app"],
    ["user:secret@10.0.0.1", "***@10.0.0.1"],
    ["run DSN='user:se/cret@db/app' now", "run DSN='***@db/app' now"],
    ["https://first.user:se/cret@example.com", "https://***@example.com"],
    ["postgres://user:123/secret@db/app", "postgres://***@db/app"],
    ["postgres://user:a@b#secret@db/app", "postgres://***@db/app"],
    ["redis://:se?c=ret@db", "redis://***@db"],
    ["https://a user:secret@example.com/a", "https://***@example.com/a"],
    ["https://user:a?b=secret@example.com/a", "https://***@example.com/a"],
    ["sqlplus user/secret@orcl", "sqlplus ***@orcl"],
    ["jdbc:oracle:thin:user/secret@//db:1521/app", "jdbc:oracle:thin:***@//db:1521/app"],
    ["mongodb://user:secret@a.test:1,b.test:2/app", "mongodb://a.test:1,b.test:2/app"],
    ["see https://user:secret@example.com now", "see https://example.com now"],
  ])("hides the credentials of %j", (input, title) => {
    expect(read(input).title).toBe(title);
    expect(read(input).text).not.toMatch(/user|cret|token/);
  });

  test.each(["From:sam@example.com", "http://devbox:abc/people/sam@example.com/inbox"])(
    "a wrong guess at %j is marked, and is no other address",
    (input) => expect(read(input).title).toContain("***@example.com"),
  );

  test.each([
    ["mailto:a@ex\u0430mple.com", "mailto:a@xn--exmple-4nf.com", "mailto:a@xn--exmple-4nf.com"],
    ["mailto:a@ex%D0%B0mple.com", "mailto:a@xn--exmple-4nf.com", "mailto:a@xn--exmple-4nf.com"],
    ["mailto:a@b.test,c@аррӏе.com", ...Array(2).fill("mailto:a@b.test,c@xn--80ak6aa92e.com")],
    ["mailto:?cc=a@аррӏе.com", ...Array(2).fill("mailto:?cc=a@xn--80ak6aa92e.com")],
    ["mailto:д@bücher.example", "mailto:д@bücher.example", "mailto:д@bücher.example"],
    ["mailto:a@xn--bcher-kva.de", "mailto:a@bücher.de", "mailto:a@xn--bcher-kva.de"],
  ])("a mail address's host is guarded as a web host is: %s", (input, text, title) => {
    expect(read(input)).toMatchObject({ text, title, href: input });
  });

  test.each([
    [60, "mailto:support@example.com?subject=My%20order..."],
    [30, "mailto:support@example.com..."],
    [26, "mailto:support@example.com"],
    [20, strategy === "smart" ? "mailto:...xample.com" : "mailto:su...mple.com"],
  ])("a mail address comes before its subject, at %i", (max, text) => {
    const url = `mailto:support@example.com?subject=My%20order%20${"x".repeat(30)}`;
    expect(describeUrl(url, max, { strategy }).text.replace(" ", "%20")).toBe(text);
  });

  test.each(["🇯🇵", "👩‍🚀", "%D0%B4", "word-"])(
    "a huge run of %s shows the ends of a short one",
    (run) => {
      const [huge, short] = [100_001, 101].map(
        (count) => `https://example.com/a/${run.repeat(count)}z`,
      );
      const [hugeText, shortText] = [huge, short].map(
        (url) => describeUrl(url, 30, { strategy }).text,
      );
      expect(hugeText).toBe(shortText);
      expect(describeUrl(huge, 30, { strategy })).toMatchObject({
        href: huge,
        title: huge,
        truncated: true,
      });
    },
  );

  test("a link keeps its credentials, so that it still opens", () => {
    expect(read("https://user:secret@example.com").href).toBe("https://user:secret@example.com");
  });

  test("refuses input over 2 MiB, and takes input up to it", () => {
    const longest = "https://example.com/".padEnd(2 ** 21, "a");
    expect(read(longest).href).toHaveLength(2 ** 21);
    expect(read(`${longest}a`)).toMatchObject({
      text: "URL too long",
      title: "URL too long",
      href: undefined,
    });
  });

  test("cuts plain text in its middle", () => {
    expect(describeUrl("this is not a URL at all", 13, { strategy }).text).toBe("this ...t all");
  });
});
