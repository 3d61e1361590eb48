import type { Library } from "./library.js";

/** QUnit. */
export const qunit: Library = {
  drivenPackages: ["qunit"],
  inProcessPackages: ["qunit"],
};
