import type { Library } from "./library.js";

/** should.js. */
export const should: Library = {
  packages: ["should"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["should"],
  pluginReceivers: ["Assertion"],
};
