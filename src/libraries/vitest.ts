import type { Library } from "./library.js";

interface Chain {
  __flags: { ssfi?: unknown };
  withTest(): Chain;
  withContext(flags: object): Chain;
}

/** Vitest. Its own matchers are chai's methods, and fail as chai does. */
export const vitest: Library = {
  packages: ["@vitest", "vitest"],
  failures: [{ name: "JestExtendError" }],
  matcherPackages: ["@vitest/expect"],
  chainWords: ["resolves", "rejects"],
  // `expect.poll` gives the error of its last attempt another stack, and a cause.
  refusals: [
    { frame: /__VITEST_EXTEND_ASSERTION__/ },
    { test: ({ cause }) => String(cause).includes("Matcher did not succeed in time") },
  ],
  matcherRegistry: { symbol: "asymmetric-matchers-object" },
  assertionCount: { symbol: "matchers-object", countField: "assertionCalls" },
  readFailure(error) {
    const { __vitest_error_context__: context } = error as {
      __vitest_error_context__?: { assertionName?: string };
    };
    return context && { matcher: context.assertionName };
  },
  expectSymbol: "expect-global",
  // It calls a matcher's message without a look at it. Jest does the same.
  malformed: [{ name: "TypeError", message: /^\S*message is not a function$/ }],
  crashes: [
    // A custom matcher was called outside the runner.
    { message: /^Vitest failed to access/ },
    { message: /^(Failed to (load url|resolve import) |Cannot find (module|package) ')/ },
  ],
  extendedMatchers: ["toSatisfy", "toBeOneOf", "toBeFasterThan", "toBeSlowerThan"],
  plumbingFlags: ["_name", "soft", "poll", "promise"],
  variables: /^(VITEST(_\w+)?|TINYPOOL_WORKER_ID)$/,
  // Its `expect` ends by calling `withTest` or `withContext`. New chains show what those leave behind.
  isBareChain(value) {
    if (!Object.hasOwn(value, "__flags") || !("withTest" in value)) return false;
    const { ssfi } = (value as Chain).__flags;
    const { constructor } = Object.getPrototypeOf(value) as { constructor: new () => Chain };
    return [new constructor().withTest(), new constructor().withContext({})].some(
      (bare) => bare.__flags.ssfi === ssfi,
    );
  },
  readTapEnding: ({ error, at }) =>
    typeof error === "object" && error && typeof at === "string" ? { error } : undefined,
};
