import type { Library } from "./library.js";

/** QUnit. */
export const qunit: Library = {
  drivenPackages: ["qunit"],
  extensionReport: /\bAssert\.pushResult /,
  inProcessPackages: ["qunit"],
};
