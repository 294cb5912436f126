import { readFileSync } from "node:fs";

// A kind, a link with made-up ids, and the pieces by which one would know its page (model-labelled).
export function readLinks(list) {
  return readFileSync(new URL(`${list}.tsv`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"))
    .map(([kind, url, pieces]) => ({ kind, url, pieces: pieces.split("|") }));
}

export const isRecognised = ({ pieces }, text) => pieces.some((piece) => text.includes(piece));
