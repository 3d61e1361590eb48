import type { Library } from "./library.js";

/** expect.js. Its failures are plain errors, all made in one method. */
export const expectJs: Library = {
  packages: ["expect.js"],
  failures: [{ frame: /\.assert \(.*[\\/]expect\.js[^\\/]*[\\/](?:index|expect)\.js:/ }],
  matcherPackages: ["expect.js"],
  // A plugin is a method of its class. A home-made class of that name stands in the file that defines it.
  refusals: [{ frame: /^ +at Assertion\./, unlessFileHas: /\b(?:class|function) Assertion\b/ }],
};
