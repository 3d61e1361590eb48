import {
  allAre,
  allOk,
  anyIs,
  anyOk,
  doneTesting,
  is,
  like,
  runTests,
  setMaxCombinations,
  testDiag,
  testFail,
  testOut,
  testscriptOk,
  testTest,
} from "proofmark";
import { refuses } from "../../support/refuses.js";

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const diagOf = (fn) => runTests(fn).results[0].diag;
const no = () => false;

function callsOf(tool, params, answer = () => true) {
  const calls = [];
  runTests(() => tool((...values) => calls.push(values) && answer(...values), params));
  return calls;
}

is(callsOf(allOk, [1, "a", undefined]), [[1], ["a"], [undefined]], "a list of values");
is(
  callsOf(allOk, [[1, 2], ["a"], ["x", "y"]]).map((values) => values.join("")),
  ["1ax", "1ay", "2ax", "2ay"],
  "a cross product, as nested loops",
);
is(callsOf(allOk, [[[1, 2], []]]), [[[1, 2]], [[]]], "one list of arrays");
is(callsOf(allOk, [null, [], [1]]), [[null], [[]], [[1]]], "arrays among other values are values");
is(callsOf(allOk, Array(1)), [[undefined]], "a hole is undefined");
is(
  callsOf(allOk, [1, 2, 3], (n) => n < 2),
  [[1], [2]],
  "all stops at the first failure",
);
is(
  callsOf(anyOk, [1, 2, 3], (n) => n > 1),
  [[1], [2]],
  "any stops at the first pass",
);

const shrinking = [1, 2, 3];
is(callsOf(allOk, [shrinking], () => shrinking.splice(0)).length, 3, "a callback cannot shorten a list");

is(
  diagOf(() =>
    allAre((a, b) => a * b.length, 1, [
      [1, 2],
      ["x", "y"],
    ]),
  ),
  `  parameters: [1, 2] x
              ['x', 'y']
  failed for: (2, 'x')
         got: 2
    expected: 1`,
  "a failure shows the parameters and the first failing combination",
);
is(
  diagOf(() => anyIs((n) => n, 0, upTo(1200))),
  `  parameters: [1, 2, 3, 4, ..., 1200] (1,200 values)
  failed for: all 1,200 combinations, starting with (1)
         got: 1
    expected: 0`,
  "a long list is shortened",
);
is(
  diagOf(() => anyOk(no, ["x".repeat(50)])),
  `  parameters: ['${"x".repeat(26)}...]
  failed for: ('${"x".repeat(50)}')
         got: false
    expected: a truthy value`,
  "and so is a long value, but not in the combination",
);
like(
  diagOf(() => allOk(no, upTo(6))),
  /: \[1, 2, 3, 4, 5, 6\]\n/,
  "six values are shown whole",
);
like(
  diagOf(() => allOk(no, Array(8).fill([1]))),
  /^ {2}parameters: (\[1\] x\n {14}){7}\[1\]\n/,
  "and eight lists",
);
like(
  diagOf(() => allOk(no, Array(9).fill([1]))),
  /: (\[1\] x\n {14}){8}\.\.\. \(9 lists\)\n/,
  "but not nine",
);
like(
  diagOf(() => allOk(no, [new Error("e")])),
  /: \[Error: e\]\n/,
  "an error is shown without its stack",
);
const reused = [];
like(
  diagOf(() => anyIs((n) => reused.push(n) && reused, 0, [1, 2])),
  /got: \[ 1 \]/,
  "a value is shown as it was then",
);

const EMPTY =
  "The parameters given to allOk must be a list of at least one value, or a list of such lists, but got";
refuses(() => allOk(no, []), `${EMPTY} [].`);
refuses(() => allOk(no), `${EMPTY} undefined.`);
refuses(() => allOk(no, new Set([1])), `${EMPTY} Set(1) { 1 }.`);
refuses(
  () => anyOk(no, [[1], []]),
  "List 2 of the parameters given to anyOk must be at least one value, but got [].",
);

const huge = Array(4).fill(upTo(32_000));
refuses(
  () => allOk(no, huge),
  "allOk was given 1,048,576,000,000,000,000 combinations, and the limit is 1,000,000. " +
    "Test a sample with mostOk, or raise the limit with setMaxCombinations.",
);
is(setMaxCombinations(6), 1_000_000, "setMaxCombinations returns the limit that it replaces");
is(callsOf(allOk, [upTo(2), upTo(3)]).length, 6, "the limit itself is allowed");
refuses(() => anyOk(no, upTo(7)), /^anyOk was given 7 combinations, and the limit is 6\./);
is(setMaxCombinations(Infinity), 6, "Infinity lifts it");
anyOk((a, b, c, d) => d === 3, huge, "and the product is still not built");
refuses(
  () => setMaxCombinations(0),
  "The limit given to setMaxCombinations must be a whole number of at least 1, but got 0.",
);

testOut("not ok 1 - small");
testFail(+2);
testDiag("  parameters: [1, 2]", "  failed for: (2)", "         got: false", "    expected: a truthy value");
allOk((n) => n < 2, [1, 2], "small");
testTest("the declared output of a failure");

await testscriptOk(
  `import { anyOk, mostOk, setSeed } from "proofmark";
  wantTest("pass", "any");
  await anyOk(async (n) => n, [0, 1], "any");
  setSeed(7);
  wantTest("fail", "most", ...failDiag("most", { line: 7 }), "#   parameters: [0, 1]", "#   failed for: (0)",
    "#          got: 0", "#     expected: a truthy value", "#         seed: 7 (replay with PROOFMARK_SEED=7)");
  await mostOk(async (n) => n, [0, 1], "100%", "most");`,
  2,
  "in a script",
);

doneTesting();
