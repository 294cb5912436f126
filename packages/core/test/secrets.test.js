import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeUrl, formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { SMART, STRATEGIES } from "./helpers.js";

// Spelt out, so that taking one from the source fails here.
const SECRET = `password user[password] passwd passphrase client_secret X-Amz-Signature credential
  credentials authorization jwt session_id PHPSESSID apiKey access_key AWSAccessKeyId secret-key
  private_key authKey sessionKey api_token access_token authToken id_token private_token
  refresh_token token pass pwd otp otp_code mfaCode 2fa_code sms-code passcode totp token_hash
  id_token_hint code_verifier oauth_verifier client_assertion reset_password_token resetToken
  confirmation_token verification_token invitation_token unlock_token login_token sessionToken
  password[] user[password][0] ctl00$password ctl00%24pwd form:password form%3Atoken`.split(/\s+/);
const DOUBTFUL = "key sig auth hmac fromToken bypass dbPwd hotp".split(" ");

describe.each(STRATEGIES)("%s", (strategy) => {
  const read = (input) => describeUrl(input, Infinity, { strategy });

  test.each(SECRET)("%s is secret, whatever its value", (name) => {
    const url = `/in?${name}=abc&b=1`;
    expect(read(url)).toMatchObject({ text: `/in?${name}=***&b=1`, title: url, href: url });
  });

  test.each(DOUBTFUL)("%s is secret if its value looks generated", (name) => {
    for (const value of [
      "ETH",
      "ENG-12345",
      "created_at",
      "photos/myIMG_final.jpg",
      "enable-newUI-dashboard",
    ])
      expect(read(`/in?${name}=${value}`).text).toBe(`/in?${name}=${value}`);
    for (const value of ["5d1c9e7a40b2", "kTzQwLpMxVbNcRsD", "kTzQ-wLPMxV_bNcRsDyE"])
      expect(read(`/in?${name}=${value}`).text).toBe(`/in?${name}=***`);
  });

  test.each([
    "code=Zx81kLmQ0pW7vNa3tYb5Rg==",
    "code=4/0AX4XfWh8kLmQ0pW7vNa3tYb5Rg",
    "code=9f3a1c9e2b7d4e6fa0b5",
    "code=9F3A1C9E-2B7D-4E6F-A0B5-C1D2E3F4A5B6",
    "code=QplxlOBeZTRYbYSWxSbIAk",
    "code=1234567890123.4567890",
    "auth_code=Zx81kLmQ0pW7vNa3",
    "oobCode=ZxKqLmNvBcRtYwEuIoPa",
    "verification_code=483920",
    "verifyCode=Zx81kLmQ",
    "resetPasswordCode=Zx81kLmQ",
    "login-code=483920",
    "confirmation_code=Zx81kLmQ",
    "auth_code=Xy_kPqRsTuVwXyZabcd9e8f7g6",
    "error_recovery_code=483920",
  ])("%s is secret", (parameter) => {
    const url = `/in?${parameter}&b=1`;
    const text = `/in?${parameter.split("=")[0]}=***&b=1`;
    expect(read(url)).toMatchObject({ text, title: url });
  });

  test.each([
    "code=SUMMER2026",
    "code=SAVE20OFF50",
    "code=BLACKFRIDAY2026SALE",
    "code=WelcomeBackOffer25",
    "code=DE&state=Zx81kLmQ0pW7vNa3",
    "code=invalid_request_error",
    "zipcode=94103-1234",
    "token_type=bearer",
    "fromToken=USDC",
    "key=a_long-setting_name",
    "has_totp=true",
    "verification_code=en",
    "auth_code=authorization_pending",
    "login_error_code=AADSTS50011",
    "authErrCode=40029001",
    "footprint_code=SOIC8-150",
    "author_code=SMITH2020",
    "preset_code=Zx81kLmQ",
    "activation_promo_code=SUMMER2024SALE50OFF",
    "product_code=Zx81kLmQ0pW7vNa3",
    "tracking_code=1Z999AA10123456784",
  ])("%s is no secret", (parameter) => {
    expect(read(`/in?${parameter}`).text).toBe(`/in?${parameter}`);
  });

  test.each([
    ["/in?next=%2Fa%3Ftoken%3Dhunter2&b=1", "/in?next=%2Fa%3Ftoken%3D***&b=1"],
    ["/in?next=/a?token=hunter2", "/in?next=/a?token=***"],
    ["/in?user%5Bpassword%5D=hunter2", "/in?user[password]=***"],
    ["/in#/access_token=hunter2", "/in#/access_token=***"],
    ["/in#access_token=hunter2", "/in#access_token=***"],
    ["/in?password=true;hunter2", "/in?password=***"],
    ["/in?token=&q=token=1", "/in?token=&q=token=1"],
  ])("the link %s shows as %s", (input, text) => {
    expect(read(input)).toMatchObject({ text, href: input });
  });

  test.each([
    ["postgres://db/app?password=hun#ter2&ssl=1", "postgres://db/app?password=***&ssl=1"],
    [
      "jdbc:mysql://db:3306/a?user=b&password=hun@ter2",
      "jdbc:mysql://db:3306/a?user=b&password=***",
    ],
    ["sqlserver://db;password=hun;ter2;", "sqlserver://db;password=***;"],
    ["Server=db;Pwd={hun;ter=2};User Id=sa", "Server=db;Pwd=***;User Id=sa"],
    ["Server=db; Password = hunter2; User Id=sa", "Server=db; Password = ***; User Id=sa"],
    ["Server=db;Password=true#hunter2", "Server=db;Password=***"],
    ["Password=true hunter2", "Password=***"],
    ["Server=db;has_totp=true;Pwd=hunter2", "Server=db;has_totp=true;Pwd=***"],
    ["about.php?password[]=hunter2", "about.php?password[]=***"],
    ["host=db password=hunter2 dbname=app", "host=db password=*** dbname=app"],
  ])("%s, which is no link, has the title %s", (input, title) => {
    expect(read(input).title).toBe(title);
    expect(read(input).text).not.toMatch(/hun|ter/);
  });

  test.each([
    "C:/Users/me@work/notes.txt",
    "at run (file:///C:/app/node_modules/@acme/x.js:1:2)",
    "file://C:/app/@acme",
    "webpack:///C:/app/@acme",
    "uses: acme/tool@v4.1.2-rc.1",
    "acme/tool@latest",
    "org.example:core@5.6.0.Final",
    `acme/tool@${"8f3a1c9e2b".repeat(4)}`,
    "docker://registry:5000/app@sha256:0a1b2c3d4e5f",
    "images/icon@dark.svg",
    "assets/logo@2x.pdf",
    "pnpm/react@18.2.0/node_modules/@types/x",
    "ws://[::1]:3000/@vite/client",
    "see example.com:8080/users/@sam now",
    "postgres://db:5432/app?user=sam@example.com",
    "mongodb://a.example:27017,b.example:27017/app?user=sam@example.com",
    "sqlserver://db;user=sam@example.com",
    "Server=tcp:db.example.com,1433;Uid=sam@db",
    "scm:git:https://example.com/org/repo@main",
    "https://a.test is down: mail sam@b.test",
  ])("%s has no login", (input) => {
    expect(read(input).title).toBe(input);
    expect(read(input).text).not.toContain("***");
  });

  test.each([
    ["postgres://app:5432/x@db", "postgres://***@db"],
    ["postgres://first.last:2024#x@db", "postgres://***@db"],
    ["scott/tiger@orcl", "***@orcl"],
    ["--dsn=app:hunter2@1.2-db.example.com", "--dsn=***@1.2-db.example.com"],
    ["app:hunter2://x@db", "***@db"],
    ["postgres://u:/hunter2@db", "postgres://***@db"],
    ["postgres://app:hunter2@v4/app", "postgres://v4/app"],
    ["postgres://app:hunter2;pwd=1@db/app", "postgres://***"],
    ["postgres://app:Zm9vKey==@db/app?pwd=hunter2", "postgres://db/app?pwd=***"],
    ["postgres://app:hunter2@db/app?user=sam@b.test", "postgres://db/app?user=sam@b.test"],
    ["s3://key:hunter2@bucket/logo@2x.png", "s3://bucket/logo@2x.png"],
    ["smb://corp.example;sam:hunter2@host/a", "smb://host/a"],
    ["ws://a.test:8080/?to=redis://app:hun/ter2@db", "ws://a.test:8080/?to=redis://***@db"],
    ["sqlserver://db;password=hun:x@ter2", "sqlserver://db;password=***"],
    ["Server=db;Password=a:b@c;User Id=sa", "Server=db;Password=***;User Id=sa"],
    ["https://a.test\nhttps://sam:hunter2@b.test", "https://a.test\nhttps://b.test"],
  ])("%j has the title %j", (input, title) => {
    expect(read(input).title).toBe(title);
    expect(read(input).text).not.toMatch(/hun|ter2|Zm9v/);
  });
});

const symbols = (length) =>
  fc.string({
    unit: fc.noBias(fc.integer({ min: 33, max: 126 })).map((code) => String.fromCharCode(code)),
    minLength: length,
    maxLength: length,
  });
const holding = (...pieces) =>
  fc.tuple(symbols(12), fc.constantFrom(...pieces), symbols(12)).map((parts) => parts.join(""));
const base64 = fc.noBias(fc.base64String({ minLength: 24, maxLength: 24 }));

describe.each([
  ["symbols", symbols(28)],
  ["a secret's name", holding("$pwd=", ";password=", "?token=", "&secret=", "-api_key=")],
  ["base64 padding", fc.tuple(base64, fc.constantFrom("Key=", "sig==")).map((p) => p.join(""))],
  ["two slashes", holding("://", "https://", "//")],
  ["a port", holding(":6543/", "6543/", ".com:443/")],
])("of generated passwords with %s", (_, password) => {
  test.each([
    "postgres://app:PASSWORD@db.example.com/app",
    "postgres://first.last:PASSWORD@db:5432/app?user=sam@example.com",
    "mongodb://app:PASSWORD@a.example:1,b.example:2/app?ssl=true",
    "DATABASE_URL=redis://:PASSWORD@cache:6379",
    "app:PASSWORD@db/app",
    "jdbc:mysql://db.example.org/crm?user=app&password=PASSWORD",
  ])("under 1 percent show six characters in %s", (template) => {
    const passwords = fc.sample(password, 2000);
    const shown = passwords.filter((password) => {
      const input = template.replace("PASSWORD", () => password);
      const { text, title } = describeUrl(input, Infinity, SMART);
      // A name that splits a password in two may show, as both halves are masked.
      const visible = (text + title).replace(/[;&](password|secret)=/g, " ");
      return Array.from({ length: password.length - 5 }, (_, i) => password.slice(i, i + 6)).some(
        (piece) => visible.includes(piece),
      );
    });
    expect(shown.length).toBeLessThan(passwords.length / 100);
  });
});

test.each(["", "ac_", "app_ac_", "live_authorization_"])(
  "generated sign-in codes with the prefix %j are masked",
  (prefix) => {
    const bytes = fc.array(fc.noBias(fc.nat(255)), { minLength: 24, maxLength: 24 });
    const codes = fc
      .sample(bytes, 1000)
      .flatMap((code) => ["base64url", "hex"].map((as) => prefix + Buffer.from(code).toString(as)));
    for (const name of ["auth_code", "authorization_code", "oobCode"]) {
      const shows = (code) => !formatUrlBadge(`/in?${name}=${code}`, Infinity).endsWith("=***");
      expect(codes.filter(shows)).toEqual([]);
    }
  },
);

test.each([
  ["has_totp=true", "has_totp=true"],
  ["show_password=false&a=1", "show_password=false&a=1"],
  ["totp=492817", "totp=***"],
  ["password=trueLove", "password=***"],
  ["password=true-love", "password=***"],
  ["sid=42", "sid=42"],
  ["sid=20160527203200", "sid=20160527203200"],
  ["sid=9f3a1c9e2b7d4e6fa0b5c1d2e3f4a5b6", "sid=***"],
  ["ASPSESSIONIDQQGGGNCG=LKLDFFKCINFLDMFHCBCBMFLJ", "ASPSESSIONIDQQGGGNCG=***"],
])("?%s is shown as ?%s", (query, shown) => {
  expect(formatUrlBadge(`a.test/in?${query}`, Infinity, SMART)).toBe(`a.test/in?${shown}`);
});

test("a list masks a secret after a highlight", () => {
  const urls = ["rye", "oats"].map((word) => `a.test/a#:~:text=${word}&token=hunter2`);
  expect(formatUrlBadges(urls)).toEqual(urls.map((url) => url.replace("hunter2", "***")));
});

test("a broken address of 2 MB is read, and nothing in it is masked", () => {
  const input = `https://{host}/${"a/".repeat(1_000_000)}?t:1 @x`;
  expect(describeUrl(input).title).toBe(input);
});

test("a list tells honest values apart", () => {
  const texts = ["a.test/view?key=ENG-12", "a.test/view?key=ENG-13"];
  expect(formatUrlBadges(texts)).toEqual(texts);
});

test("a web link's path is not searched for secrets", () => {
  expect(formatUrlBadge("a.test/a;token=1?token=2", 55, SMART)).toBe("a.test/a;token=1?token=***");
});
