import type { Library } from "./library.js";

/** testdouble. Its failures and its refusals are plain errors. */
export const testdouble: Library = {
  packages: ["testdouble"],
  failures: [{ message: /^Unsatisfied verification on test double/ }],
  refusals: [{ message: /^Error: testdouble\.js - / }],
};
