// What happens inside a custom matcher is told from what only looks like one.
import assert from "node:assert";
import { expect } from "expect";
import fc from "fast-check";
import { auditAssertion, checkTest, doneTesting, is, like, runTests, testMatcher, testWrap } from "proofmark";

async function kindOf(fn) {
  const { outcome, refused } = await testWrap(fn)();
  return refused ? "refusal" : outcome;
}
const decorated = (matcher) =>
  function wrapper(...args) {
    return matcher.apply(this, args);
  };
const anonymous = () =>
  async function () {
    throw new Error(await "not implemented");
  };
const helper = () => {
  throw new Error("no");
};
const isEven = (n) => ({ pass: n % 2 === 0, message: () => `expected ${n} to be even` });

let inside;
expect.extend({
  toBeDecorated: decorated(async function toBeDecorated() {
    throw new Error(await "not implemented");
  }),
  toBeAnonymous: anonymous(),
  toTestHelper() {
    inside = testWrap(helper)();
    return isEven(2);
  },
  toBeEvenQuietly(n) {
    this.dontThrow();
    return isEven(n);
  },
});

// The caller's source does not name the matcher, so its frame must.
for (const name of ["toBeDecorated", "toBeAnonymous"])
  is(await kindOf(async () => await expect(1)[name]()), "refusal", `${name} throws after an await`);
class Checker {
  async toBeDecorated() {
    throw new Error(await "no");
  }
}
is(await kindOf(async () => await new Checker().toBeDecorated()), "fail", "a class's method is no matcher");
expect(1).toTestHelper();
is([inside.outcome, inside.refused], ["fail", false], "nor is a helper that is tested inside one");

const premade = new Error("not implemented");
for (const [name, m] of Object.entries({
  "an error that was made earlier": () => {
    throw premade;
  },
  "a property that fails": () => fc.assert(fc.property(fc.constant(1), (n) => assert.equal(n, 2))),
})) {
  const { results } = await runTests(() => testMatcher({ m }, { expect, refuses: [[1]], audit: false }));
  is(results[0].diag, "", `a matcher refuses with ${name}`);
}

const { suppressedErrors } = expect.getState();
expect(1).toBeEvenQuietly();
const quiet = testWrap(() => expect(3).toBeEvenQuietly())();
is([quiet.outcome, quiet.diag], ["fail", "expected 3 to be even"], "a matcher may fail without a throw");
like(
  suppressedErrors
    .splice(0)
    .map(({ message }) => message)
    .join(),
  /^expected 1 to be even$/,
  "which is taken from the runner, while an earlier failure is left to it",
);

const checkType = (n) => expect(typeof n).toBeDefined();
expect.extend({
  toAssertAtOnce: (n) => (checkType(n), isEven(n)),
  async toAssertLater(n) {
    checkType(await n);
    return isEven(n);
  },
});
const twice = (n) => [checkType(n), expect(n).toBe(2)];
const helpers = { twice };
class Page {
  toAssertLater(n) {
    twice(n);
  }
}
async function countsTwice(assert) {
  const skip = ["blind", "crash", "message", "location"];
  const { findings } = await auditAssertion({ assert, passes: [[2]], fails: [[3]], skip });
  return findings.some(({ rule }) => rule === "count");
}
for (const [name, found, assert] of [
  ["a matcher", true, (n) => expect(n).toAssertAtOnce()],
  ["a matcher, after an await", true, (n) => expect(n).toAssertLater()],
  ["a helper of an object", false, (n) => void helpers.twice(n)],
  ["a method that is named like a matcher", false, (n) => new Page().toAssertLater(n)],
])
  is(await countsTwice(assert), found, `the audit ${found ? "finds" : "allows"} an expect in ${name}`);

// To see the matcher takes a long stack, whatever Error.stackTraceLimit is. That setting stays the user's.
function refuseFrom(depth) {
  if (depth === 0) throw new Error("not implemented");
  refuseFrom(depth - 1);
}
expect.extend({ toRefuseFrom: (depth) => refuseFrom(depth) });
function withLimit(limit, fn) {
  const before = Error.stackTraceLimit;
  Error.stackTraceLimit = limit;
  try {
    return fn();
  } finally {
    Error.stackTraceLimit = before;
  }
}

withLimit(10, () =>
  checkTest(() => expect(20).toRefuseFrom(), { refused: true }, "a refusal from deep down"),
);
is(
  withLimit(200, () => testWrap(() => expect(80).toRefuseFrom())().refused),
  true,
  "a higher limit is not lowered",
);
const fileOfFailure = () => runTests(() => assert.equal(1, 2)).results[0].file;
is(withLimit(0, fileOfFailure), import.meta.filename, "a failure has its place though stacks are off");

const first = testWrap(async () => {})();
const second = testWrap(async () => {
  await first;
  expect(20).toRefuseFrom();
})();
is((await second).refused, true, "a call keeps long stacks after one that overlaps it has ended");

is(
  withLimit(10, () => (testWrap(() => void (Error.stackTraceLimit = 7))(), Error.stackTraceLimit)),
  7,
  "a limit that an assertion sets is kept",
);

doneTesting();
