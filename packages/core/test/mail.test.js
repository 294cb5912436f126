import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatUrlBadge, formatUrlBadges } from "../src/index.js";
import { describeBadge, hostAlone, squeeze } from "../src/internal.js";
import { drawingsOf } from "./drawings.js";
import { expectSound, SMART, STRATEGIES } from "./helpers.js";

const SEVERAL = [
  ...[",", "%2C", "%2c", ";", ",%20"].map((by) => `mailto:sam@other.test${by}support@bank.example`),
  "mailto:sam@other.test,support@bank.example?subject=Hi",
  "mailto:?to=sam@other.test,support@bank.example",
  "mailto:?to=sam@other.test&cc=support@bank.example",
  "mailto:sam@other.test;sessionid=1,support@bank.example",
];

describe.each(STRATEGIES)("%s", (strategy) => {
  test.each(SEVERAL)("shows the first recipient of %s, and marks the others", (url) => {
    expect(formatUrlBadge(url, 30, { strategy })).toMatch(
      /^mailto:(\?to=)?sam@other\.test,?\.{3}$/,
    );
    for (let max = 0; max < 42; max++) {
      expectSound(url, max, { strategy });
      const text = formatUrlBadge(url, max, { strategy });
      expect(text).not.toMatch(/bank|ample/);
      if (max > 10) expect(text).toMatch(/\.{3}$/);
    }
  });

  test.each(SEVERAL)("draws no later recipient of %s when squeezed", (url) => {
    const { site, cutSite, end, middle } = squeeze(describeBadge(url, 55, { strategy }));
    const drawings = [site + end + middle, cutSite].flatMap(drawingsOf);
    expect(drawings[0]).toMatch(/sam@other\.test,…$/);
    expect(drawings.filter((drawn) => !/^mailto:.*(test|…),…$/.test(drawn))).toEqual([]);
  });

  test.each([
    ["mailto:a@x.test,b@y.test?subject=Late%20order", 30, "mailto:a@x.test,b@y.test..."],
    ["mailto:help@evil.test#@bank.example.com", 30, "mailto:help@evil.test..."],
    ["mailto:a@x.test?subject=Late.&body=Where-is-it", 34, "mailto:a@x.test..."],
  ])("cuts %s at %i as %s", (url, max, text) => {
    expect(formatUrlBadge(url, max, { strategy })).toBe(text);
  });
});

test.each([
  ["alexandra.richardson", 30, "alexandr"],
  ["jonathan.richardson", 30, "jonathan"],
  ["jonathan.richardson", 31, "jonathan"],
  ["order123456-replies", 30, "order"],
  ["replies%2Fsupport-team", 30, "replies"],
  ["replies%2Fsupport-team", 31, "replies"],
  ["alexandra.richardson", 22, ""],
])("smart keeps the site of %s at %i, and then %j", (name, max, start) => {
  expect(formatUrlBadge(`mailto:${name}@example.com`, max, SMART)).toBe(
    `mailto:${start}...@example.com`,
  );
});

const allowedSchemes = ["sms"];

test.each([
  ["mailto:%22support@bank.test,%22@other.test", 'mailto:"support@bank.test,"@other.test'],
  ["mailto:%22a%5C%22@bank.test,%22@other.test", 'mailto:"a%5C"@bank.test,"@other.test'],
  ["mailto:(a@bank.test;)sam@other.test", "mailto:(a@bank.test;)sam@other.test"],
  ["mailto:%22a,b%22@other.test,c@bank.test", 'mailto:"a,b"@other.test,...'],
  ["mailto:%22sam@other.test,c@bank.test", 'mailto:"sam@other.test,...'],
  ["mailto:Doe,%20J%20%3Cj@other.test%3E", "mailto:Doe, J <j@other.test>"],
  ["mailto:sam@other.test,", "mailto:sam@other.test"],
  ["mailto:?subject=Hi#&to=ceo@bank.test", "mailto:"],
  ["mailto:sam@other.test#&cc=ceo@bank.test", "mailto:sam@other.test"],
  ["mailto:sam@other.test?body=https://x.test/?to=1", "mailto:sam@other.test"],
  ["mailto:?body=https://x.test/?to=1", "mailto:"],
  ["mailto:?cc=ceo@bank.test&to=sam@other.test", "mailto:sam@other.test,..."],
  ["mailto:?bcc=ceo@bank.test&TO=sam@other.test", "mailto:sam@other.test,..."],
  ["mailto:?to=&cc=sam@other.test", "mailto:sam@other.test"],
  ["sms:7042;phone-context=example.com", "sms:7042"],
  ["sms:7042;phone-context=example.com,7043", "sms:7042,..."],
  ["sms:+15550100&body=Mail%20sam@example.com,%20please", "sms:+15550100"],
  ["sms:+15550100;+15550101", "sms:+15550100,..."],
])("%s goes to %s", (url, address) => {
  expect(hostAlone(describeBadge(url, 55, { allowedSchemes })).host).toBe(address);
});

describe.each([
  "mailto:%22support@bank.test,%22@other.test",
  "mailto:?cc=support@bank.test&to=sam@other.test",
  "mailto:?to=bank.test?x@other.test",
])("%s", (url) => {
  test("names no other site once smart cuts it", () => {
    for (let max = 24; max < 33; max++) {
      const text = formatUrlBadge(url, max, SMART);
      expect(text).toContain("other.test");
      expect(text).not.toContain("@b");
    }
  });

  test("keeps its site when squeezed: alone, in a list and beside a label", () => {
    const alone = describeBadge(url, 55, {});
    const inList = describeBadge(url, 55, {}, formatUrlBadges([url], 32)[0]);
    for (const shown of [alone, inList, hostAlone(alone)]) {
      expect(squeeze(shown).site).toMatch(/@other\.test$/);
    }
  });
});

test.each([
  ["mailto:?cc=kim@b.test&to=sam@example.com", 38, "mailto:...sam@example.com,..."],
  ["mailto:?subject=Hi&to=alexandra@example.com", 29, "mailto:...alex...@example.com"],
  ["mailto:?to=alexandra@example.com", 30, "mailto:...alexa...@example.com"],
  ["mailto:alice,bob,sam@example.com", 27, "mailto:...sam@example.com"],
])("smart cuts %s at %i as %s", (url, max, text) => {
  expect(formatUrlBadge(url, max, SMART)).toBe(text);
});

test("a name and a site that one cut joins belong to one address", () => {
  // Each person has a letter, of which both the name and the site are made.
  const run = (letter) => fc.integer({ min: 2, max: 12 }).map((length) => letter.repeat(length));
  const address = (letter) =>
    fc.tuple(run(letter), run(letter)).map(([name, site]) => `${name}@${site}.test`);
  const form = fc.constantFrom(
    ...["mailto:K,W", "mailto:K%20W", "mailto:k,W", "mailto:K&body=W", "mailto:K?body=W"],
    ...["mailto:?cc=K&to=W", "mailto:?body=K&to=W", "mailto:?cc=K&to=w", "mailto:?to=k&cc=W"],
    ...["sms:k,W", "sms:k,w&body=W", "sms:k;body=W"],
  );
  const people = fc.record({ K: address("k"), W: address("w"), k: run("k"), w: run("w") });
  const limit = fc.integer({ min: 10, max: 50 });
  fc.assert(
    fc.property(form, people, limit, (form, people, max) => {
      const url = form.replace(/[kw]/gi, (letter) => people[letter]);
      const texts = [
        ...STRATEGIES.map((strategy) => formatUrlBadge(url, max, { strategy, allowedSchemes })),
        ...formatUrlBadges([url, url.replace("k", "kk"), `${url}.test`], max, { allowedSchemes }),
      ];
      for (const text of texts) {
        expect(text).not.toMatch(/k[^w]*\.{3}w*@w|w[^k]*\.{3}k*@k/);
        expect(text.length).toBeLessThanOrEqual(max);
      }
    }),
  );
});

test("prose that starts like a text message has no recipients", () => {
  expect(squeeze(describeBadge("sms: see you at 8, or at 9", 55, {})).site).toBe("");
});

test.each(['"', "(", '\\"', ",", "&to=", "%5C"])("2 MB of %s is still shown as a mail", (piece) => {
  const url = `mailto:?to=${piece.repeat(2e6 / piece.length)}`;
  expect(formatUrlBadge(url, 1e6)).toMatch(/^mailto:/);
});
