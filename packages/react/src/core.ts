// Core is bundled into this package, types included, so that React users install one thing.
export * from "../../core/src/index.js";
