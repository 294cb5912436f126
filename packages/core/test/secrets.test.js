import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeUrl, formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { SMART, STRATEGIES } from "./helpers.js";

// Spelt out, so that taking one from the source fails here.
const SECRET = `password user[password] passwd passphrase client_secret X-Amz-Signature credential
  credentials authorization jwt session_id PHPSESSID apiKey access_key AWSAccessKeyId secret-key
  private_key authKey sessionKey api_token access_token authToken id_token private_token
  refresh_token token pass pwd otp`.split(/\s+/);
const DOUBTFUL = "key sig auth hmac fromToken bypass dbPwd totp".split(" ");

describe.each(STRATEGIES)("%s", (strategy) => {
  const read = (input) => describeUrl(input, Infinity, { strategy });

  test.each(SECRET)("%s is secret, whatever its value", (name) => {
    const url = `/in?${name}=abc&b=1`;
    expect(read(url)).toMatchObject({ text: `/in?${name}=***&b=1`, title: url, href: url });
  });

  test.each(DOUBTFUL)("%s is secret if its value looks generated", (name) => {
    for (const value of ["ETH", "ENG-12345", "created_at"])
      expect(read(`/in?${name}=${value}`).text).toBe(`/in?${name}=${value}`);
    for (const value of ["5d1c9e7a40b2", "kTzQwLpMxVbNcRsD"])
      expect(read(`/in?${name}=${value}`).text).toBe(`/in?${name}=***`);
  });

  test.each([
    ["/in?next=%2Fa%3Ftoken%3Dhunter2&b=1", "/in?next=%2Fa%3Ftoken%3D***&b=1"],
    ["/in?next=/a?token=hunter2", "/in?next=/a?token=***"],
    ["/in?user%5Bpassword%5D=hunter2", "/in?user[password]=***"],
    ["/in#/access_token=hunter2", "/in#/access_token=***"],
    ["/in#access_token=hunter2", "/in#access_token=***"],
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
    ["host=db password=hunter2 dbname=app", "host=db password=*** dbname=app"],
  ])("%s, which is no link, has the title %s", (input, title) => {
    expect(read(input).title).toBe(title);
    expect(read(input).text).not.toMatch(/hun|ter/);
  });

  test.each([
    "postgres://app:PASSWORD@db.example.com/app",
    "mongodb://app:PASSWORD@a.example:1,b.example:2/app?ssl=true",
    "DATABASE_URL=redis://:PASSWORD@cache:6379",
    "jdbc:mysql://db.example.org/crm?user=app&password=PASSWORD",
  ])("under 1 percent of generated passwords show six characters in %s", (template) => {
    const symbol = fc.integer({ min: 33, max: 126 }).map((code) => String.fromCharCode(code));
    const passwords = fc.sample(
      fc.string({ unit: fc.noBias(symbol), minLength: 28, maxLength: 28 }),
      2000,
    );
    const shown = passwords.filter((password) => {
      const { text, title } = read(template.replace("PASSWORD", () => password));
      return Array.from({ length: 23 }, (_, i) => password.slice(i, i + 6)).some((piece) =>
        (text + title).includes(piece),
      );
    });
    expect(shown.length).toBeLessThan(passwords.length / 100);
  });
});

test("a list tells honest values apart", () => {
  const texts = ["a.test/view?key=ENG-12", "a.test/view?key=ENG-13"];
  expect(formatUrlBadges(texts)).toEqual(texts);
});

test("a web link's path is not searched for secrets", () => {
  expect(formatUrlBadge("a.test/a;token=1?token=2", 55, SMART)).toBe("a.test/a;token=1?token=***");
});
