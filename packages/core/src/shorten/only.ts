import type { Halves, UrlOptions } from "../base/types.js";

/** The half that `only` asks for. A text with no host has no halves. */
export function onlyHalf({ host, rest }: Halves, only: UrlOptions["only"]): Halves {
  if (!only || !host) return { host, rest };
  return only === "host" ? { host, rest: "" } : { host: "", rest: rest || "/" };
}
