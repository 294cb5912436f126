import type { Address, Halves } from "../types.js";
import { type Characters, toCharacters } from "./characters.js";

export interface Budget {
  limit: number;
  ellipsis: string;
}

export interface Strategy {
  /** All that it would show, given room. */
  show(address: Address): Halves;
  /** Brings halves that are too long within the budget. */
  cut(whole: Halves<Characters>, budget: Budget): Halves;
}

export interface Shortened extends Halves {
  /** What there was before the cut. */
  whole: Halves;
  truncated: boolean;
}

export function shorten(address: Address, strategy: Strategy, budget: Budget): Shortened {
  const whole = strategy.show(address);
  // Text has no more characters than code units, so what fits by those needs no counting.
  const characters =
    address.isPlain || fits(whole, budget)
      ? whole
      : { host: toCharacters(whole.host), rest: toCharacters(whole.rest) };
  const truncated = !fits(characters, budget);
  const { host, rest } = truncated ? strategy.cut(characters, budget) : whole;
  return { host, rest, whole, truncated };
}

function fits({ host, rest }: Halves<Characters>, { limit }: Budget): boolean {
  return host.length + rest.length <= limit;
}
