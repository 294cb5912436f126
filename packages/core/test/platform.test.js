import { expect, test } from "vitest";
import { formatUrlBadges } from "../src/index.js";
import cases from "./cases.json";
import { describeIn, WAYS } from "./helpers.js";

const NOT_IN_NODE_18 = [
  [String.prototype, ["toWellFormed", "isWellFormed"]],
  [Array.prototype, ["toSorted", "toReversed", "toSpliced", "with"]],
  [URL, ["canParse", "parse"]],
];

function withoutNewMethods(run) {
  const restores = NOT_IN_NODE_18.flatMap(([owner, names]) =>
    names.map((name) => {
      const method = Object.getOwnPropertyDescriptor(owner, name);
      delete owner[name];
      return () => method && Object.defineProperty(owner, name, method);
    }),
  );
  try {
    return run();
  } finally {
    for (const restore of restores) restore();
  }
}

test("gives the same results without the methods that Node 18 lacks", () => {
  const urls = Object.values(cases).flatMap((rows) => rows.map(({ url }) => url));
  urls.push("example.com/a", "half an emoji \ud83d");
  const results = () => [
    ...WAYS.flatMap((strategy) => urls.map((url) => describeIn(url, 30, { strategy }))),
    ...formatUrlBadges(urls, 30),
  ];
  expect(withoutNewMethods(results)).toEqual(results());
  expect(results().at(-1)).toBe("half an emoji \ufffd");
});
