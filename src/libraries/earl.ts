import type { Library } from "./library.js";

/** earl. */
export const earl: Library = {
  packages: ["earl"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["earl"],
  pluginReceivers: ["Expectation"],
};
