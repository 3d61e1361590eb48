import type { Library } from "./library.js";

/** referee. */
export const referee: Library = {
  packages: ["@sinonjs/referee"],
  failures: [{ name: "AssertionError" }],
  misuses: [{ message: /^\[(assert|refute)\.\w+\] Expected to receive at least \d+ argument/ }],
  matcherPackages: ["@sinonjs/referee"],
};
