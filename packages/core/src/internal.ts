// What the React package needs besides the public API. It is bundled there, and never published here.
export { type BadgeDescription, describeBadge, hostAlone } from "./badge/describeBadge.js";
export { splitForDirection } from "./badge/direction.js";
export { textOfMinimumWidth } from "./badge/minimum.js";
export { squeeze, type Squeezed } from "./badge/squeeze.js";
export { describeLite } from "./describeLite.js";
export { toInput } from "./read/input.js";
export { isRelative } from "./read/schemes.js";
export type { Shown } from "./base/types.js";
