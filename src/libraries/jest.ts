import type { Library } from "./library.js";

interface JestMock {
  _isMockFunction?: unknown;
  getMockName(): string;
  mock: { calls: unknown[][] };
}

/** Jest, and its `expect` on its own. */
export const jest: Library = {
  packages: ["@jest", "expect", "jest-circus", "jest-runtime"],
  failures: [{ name: "JestAssertionError" }, { field: "matcherResult" }],
  malformed: [{ message: /^Unexpected return from a matcher function/ }],
  comparisonField: "matcherResult",
  expectationField: "toBe",
  // Vitest's and Bun's mocks have the same mark.
  readMock(fn) {
    const spy = fn as JestMock;
    if (spy._isMockFunction !== true) return undefined;
    return { name: spy.getMockName().replace(/^(\w+\.fn\(\)|spy)$/, ""), calls: spy.mock.calls };
  },
  variables: /^JEST_WORKER_ID$/,
};
