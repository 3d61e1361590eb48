import type { Library } from "./library.js";

/** tape. */
export const tape: Library = {
  drivenPackages: ["tape"],
  inProcessPackages: ["tape"],
  startsItself: (test) => "getHarness" in test,
};
