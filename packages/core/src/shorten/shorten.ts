import type { Address, Budget, Halves, UrlOptions } from "../types.js";
import { type Characters, toCharacters } from "./characters.js";
import { cutMail, isMail } from "./mail.js";

export interface Strategy {
  /** All that it would show, given room. */
  show(address: Address): Halves;
  /** Brings halves that are too long within the budget. */
  cut(whole: Halves<Characters>, budget: Budget): Halves;
}

export interface Plan extends Budget {
  strategy: Strategy;
  only: UrlOptions["only"];
}

export interface Shortened extends Halves {
  /** What there was before the cut. */
  whole: Halves;
  truncated: boolean;
}

export function shorten(address: Address, plan: Plan): Shortened {
  const whole = wholeOf(address, plan);
  // Text has no more characters than code units, so what fits by those needs no counting.
  const characters =
    address.isPlain || fits(whole, plan)
      ? whole
      : { host: toCharacters(whole.host), rest: toCharacters(whole.rest) };
  if (fits(characters, plan))
    return { host: whole.host, rest: whole.rest, whole, truncated: false };

  const { host, rest } = isMail(address)
    ? cutMail(characters, plan)
    : plan.strategy.cut(characters, plan);
  return { host, rest, whole, truncated: true };
}

/** All that a plan would show, given room. */
export function wholeOf(address: Address, { strategy, only }: Plan): Halves {
  const both = strategy.show(address);
  if (!only || !both.host) return both;
  return only === "host" ? { host: both.host, rest: "" } : { host: "", rest: both.rest || "/" };
}

function fits({ host, rest }: Halves<Characters>, { limit }: Budget): boolean {
  return host.length + rest.length <= limit;
}
