import type { Library } from "./library.js";

/** Vitest. Its own matchers are chai's methods, and fail as chai does. */
export const vitest: Library = {
  packages: ["@vitest", "vitest"],
  failures: [{ name: "JestExtendError" }],
  matcherPackages: ["@vitest/expect"],
  refusals: [{ frame: /__VITEST_EXTEND_ASSERTION__/ }],
  matcherRegistry: { symbol: "asymmetric-matchers-object" },
  // It calls a matcher's message without a look at it. Jest does the same.
  malformed: [{ name: "TypeError", message: /^\S*message is not a function$/ }],
  crashes: [
    // A custom matcher was called outside the runner.
    { message: /^Vitest failed to access/ },
    { message: /^(Failed to (load url|resolve import) |Cannot find (module|package) ')/ },
  ],
  variables: /^(VITEST(_\w+)?|TINYPOOL_WORKER_ID)$/,
};
