import type { Library } from "./library.js";

/** Jest, and its `expect` on its own. */
export const jest: Library = {
  packages: ["@jest", "expect", "jest-circus", "jest-runtime"],
  failures: [{ name: "JestAssertionError" }, { field: "matcherResult" }],
  malformed: [{ message: /^Unexpected return from a matcher function/ }],
  comparisonField: "matcherResult",
  expectationField: "toBe",
  variables: /^JEST_WORKER_ID$/,
};
