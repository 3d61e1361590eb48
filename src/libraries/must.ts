import type { Library } from "./library.js";

/** Must.js. A plugin is a method of its chain, and nothing of its own stands between that and the caller. */
export const must: Library = {
  packages: ["must"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["must"],
  refusals: [{ frame: /^ +at (async )?[Mm]ust\.\w+ [[(]/ }],
};
