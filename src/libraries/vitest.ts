import type { Library } from "./library.js";

/** Vitest. Its own matchers are chai's methods, and fail as chai does. */
export const vitest: Library = {
  packages: ["@vitest", "vitest"],
  failures: [{ name: "JestExtendError" }],
  // It calls a matcher's message without a look at it. Jest does the same.
  malformed: [{ name: "TypeError", message: /^\S*message is not a function$/ }],
  // A custom matcher was called outside the runner.
  crashes: [{ message: /^Vitest failed to access/ }],
  variables: /^(VITEST(_\w+)?|TINYPOOL_WORKER_ID)$/,
};
