import type { Library } from "./library.js";

/** expect.js. Its failures are plain errors, all made in one method. */
export const expectJs: Library = {
  packages: ["expect.js"],
  failures: [{ frame: /\.assert \(.*[\\/]expect\.js[\\/]index\.js:/ }],
  matcherPackages: ["expect.js"],
  refusals: [{ frame: /^ +at Assertion\./ }],
};
