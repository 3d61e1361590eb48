// npx jest examples/tables/jest-extended.test.cjs
const { toBeWithin } = require("jest-extended");
const { testMatcher } = require("proofmark");

testMatcher(
  { toBeWithin },
  {
    passes: [[2, 1, 3], { args: [1, 1, 3], name: "the start" }, [2n, 1n, 3n]],
    fails: [[0, 1, 3], { args: [3, 1, 3], name: "the end" }, [NaN, 1, 3], ["2", 1, 3]],
    agreesWith: (n, start, end) => ["number", "bigint"].includes(typeof n) && start <= n && n < end,
    snapshot: true,
    color: true,
  },
);
