import type { Library } from "./library.js";

/** power-assert, which calls node:assert from frames of its own. */
export const powerAssert: Library = {
  packages: ["empower", "empower-core", "power-assert"],
};
