// The reading of an error needs a long stack, whatever Error.stackTraceLimit is. That setting stays the user's.
import assert from "node:assert";
import { expect } from "expect";
import { checkTest, doneTesting, is, runTests, testWrap } from "proofmark";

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
