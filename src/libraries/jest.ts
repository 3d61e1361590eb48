import type { Library } from "./library.js";

interface JestMock {
  _isMockFunction?: unknown;
  getMockName(): string;
  mock: { calls: unknown[][] };
}

interface Registry {
  state?: { suppressedErrors?: unknown[] };
}

const REGISTRY = "$$jest-matchers-object";

/** Jest, and its `expect` on its own. */
export const jest: Library = {
  packages: ["@jest", "expect", "jest-circus", "jest-runtime"],
  // `resolves` and `rejects` refuse a value that is no promise with a JestAssertionError.
  failures: [
    { field: "matcherResult" },
    { name: "JestAssertionError", message: /^(?!.*\n\nMatcher error: )/ },
  ],
  matcherPackages: ["@jest/expect", "expect", "jest-matcher-utils"],
  // It cuts the stack of whatever its own matchers throw, down to their caller.
  refusals: [
    { message: /^Matcher error: /m },
    { source: /^to[A-Z]\w*\(/ },
    { frame: /__EXTERNAL_MATCHER_TRAP__/ },
  ],
  matcherRegistry: { symbol: REGISTRY, field: "matchers" },
  assertionCount: { symbol: REGISTRY, stateField: "state", countField: "assertionCalls" },
  matcherInFrame: /\.throwingMatcher \[as (\w+)\]/,
  readFailure(error) {
    const { matcherResult } = error as { matcherResult?: { pass?: unknown } };
    // A matcher that passed can only have failed under `.not`.
    return matcherResult && { negated: matcherResult.pass === true };
  },
  malformed: [{ message: /^Unexpected return from a matcher function/ }],
  comparisonField: "matcherResult",
  expectationField: "toBe",
  extendedMatchers: [
    "toMatchSnapshot",
    "toMatchInlineSnapshot",
    "toThrowErrorMatchingSnapshot",
    "toThrowErrorMatchingInlineSnapshot",
  ],
  // Vitest's and Bun's mocks have the same mark.
  readMock(fn) {
    const spy = fn as JestMock;
    if (spy._isMockFunction !== true) return undefined;
    return { name: spy.getMockName().replace(/^(\w+\.fn\(\)|spy)$/, ""), calls: spy.mock.calls };
  },
  colorSwitch: {
    module: "jest-matcher-utils",
    on: (utils: { EXPECTED_COLOR: object }) => [utils.EXPECTED_COLOR, { level: 1 }],
  },
  variables: /^JEST_WORKER_ID$/,
  // A matcher that calls `this.dontThrow()`, as those for snapshots do.
  keptErrors: () =>
    (Reflect.get(globalThis, Symbol.for(REGISTRY)) as Registry | undefined)?.state?.suppressedErrors,
  // An asymmetric matcher that has been given no value.
  isNoSuccess: (value) => "asymmetricMatch" in value,
};
