import type { Library } from "./library.js";

/** unexpected. Its messages begin with a newline. */
export const unexpected: Library = {
  packages: ["unexpected", "unexpected-bluebird"],
  stackFooter: /\n *set UNEXPECTED_FULL_TRACE=.*$/,
  failures: [{ name: "UnexpectedError" }],
  misuses: [
    { name: "UnexpectedError", message: /^\s*Unknown assertion '|does not have a matching signature/ },
  ],
  matcherPackages: ["unexpected"],
  malformed: [{ name: "UnexpectedError", message: /^\s*Unknown assertion '/ }],
  // Every assertion returns a promise, which may resolve with a part of the subject.
  chainField: "and",
};
