import type { Characters } from "../base/characters.js";
import type { Address, Halves } from "../base/types.js";
import type { Name } from "../words/shapes.js";
import type { Row } from "../words/split.js";

export interface Strategy {
  /** All that it would show, given room. */
  show(address: Address): Halves;
  /** Brings halves that are too long within the limit. */
  cut(whole: Halves<Characters>, limit: number, ellipsis: string): Halves;
  /** Whether it shows the query and the fragment after a host. */
  showsQuery?: boolean;
  /** Whether a mail address keeps its site whole, and is not cut in its middle. */
  keepsSite?: boolean;
  /** The words of a path or a query that a squeezed badge keeps longest. */
  nameIn(row: Row): Name;
}
