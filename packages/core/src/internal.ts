// What the React package needs besides the public API. It is bundled there, and never published here.
export { describeText } from "./badge/describeText.js";
export { splitForDirection } from "./badge/direction.js";
export { startOfEnd } from "./badge/startOfEnd.js";
