import type { Library } from "./library.js";

/** Jasmine. Its `expect` reports without throwing, so its host hands those verdicts to a capture. */
export const jasmine: Library = {
  packages: ["jasmine", "jasmine-core"],
  // From `throwUnless`.
  failures: [{ field: "matcherName" }],
  matcherPackages: ["jasmine-core"],
  expectationField: "expector",
};
