import assert from "node:assert";
import { doneTesting, is, ok, skip, todo } from "proofmark";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";

const isOne = (n) => assert.ok(n === 1, "not one");
const isNotOne = (n) => assert.ok(n !== 1, "is one");
const CHECK = "mend: Check its condition, and that its verdict is thrown, returned or reported.";
const CORRECT = "mend: Correct its condition, or the case if that is what is wrong.";

await findsExactly(
  { assert: isOne, passes: [[1], { args: [3], name: "three" }], fails: [[2]] },
  "verdict",
  ["It failed, but should pass.", "  not one", "call: assert(3)  // passes[1], three", CORRECT],
  "a case that should pass",
);
await findsExactly(
  { assert: () => true, ...ONE },
  "verdict",
  ["It passed, but should fail.", "call: assert(2)  // fails[0]", CHECK],
  "a case that should fail",
);
await findsExactly(
  { assert: () => undefined, passes: [[1]], fails: [[2], [3], [4], [5], [6]] },
  "verdict",
  [
    "It passed every case that should fail.",
    "call: assert(2)  // fails[0]",
    "also: assert(3)  // fails[1]",
    "also: assert(4)  // fails[2]",
    "      and 2 more calls",
    CHECK,
  ],
  "an assertion that cannot fail is one finding",
);
await finds(
  { assert: (n) => n < 4, passes: [[1]], fails: [[2], [3], [4]] },
  [
    ["verdict", /fails\[0\]/],
    ["verdict", /fails\[1\]/],
  ],
  "other wrong cases are a finding each",
);

await findsExactly(
  { assert: isOne, passes: [[1]], fails: [{ args: [2], diag: /two/ }] },
  "verdict",
  [
    "It failed as it should, but its diag differs:",
    "       got: 'not one' (7 characters)",
    "  expected: /two/",
    "call: assert(2)  // fails[0]",
    'mend: Correct the message, or the "diag" of the case.',
  ],
  "a wrong message",
);
for (const diag of ["not one", "not one\n", /one/g, (text) => text.length === 7])
  await isSound(
    { assert: isOne, passes: [[1]], fails: [{ args: [2], diag }] },
    `the message fits a ${typeof diag}`,
  );

const both = (diag) => ({
  assert: isOne,
  negated: isNotOne,
  passes: [{ args: [1], diag }],
  fails: [{ args: [2], diag: "not one" }],
});
await isSound(both("is one"), "the diag of a passing case is the negated form's");
await finds(both("not one"), [["verdict", /diag differs[^]*call: negated\(1\)/]], "and is checked");

const refusing = (n) => {
  if (n !== 1) throw new RangeError("must be 1");
};
await isSound({ assert: refusing, ...ONE }, "a refusal is a way to fail");
await finds(
  { assert: refusing, passes: [[2]], fails: [[3]] },
  [["verdict", /^It refused its arguments, but should pass\.\n {2}must be 1\n/]],
  "but not to pass",
);
await finds(
  { assert: refusing, ...ONE, failsWith: TypeError },
  [["verdict", /^It refused its arguments, but should fail/]],
  "nor to fail, if failsWith names another class",
);
await isSound({ assert: refusing, ...ONE, failsWith: RangeError }, "failsWith makes it a failure");
await finds(
  { assert: (n) => is(n, 1, n === 1 ? "one" : {}), ...ONE },
  [["verdict", /^It refused its arguments, but should fail\.\n {2}A test's name/]],
  "a usage error is no failure",
);

const crashing = { assert: (n) => n === 1 || n.a.b, ...ONE };
await finds(
  { ...crashing, skip: ["crash"] },
  [["verdict", /^It crashed, but should fail/]],
  "nor is a crash, even with its rule off",
);
await finds(
  { assert: isOne, negated: (n) => n.a.b, ...ONE, skip: ["crash"] },
  [
    ["verdict", /^It crashed, but should fail[^]*negated\(1\)/],
    ["verdict", /^It crashed, but should pass/],
  ],
  "in the negated form too",
);
await finds(
  { assert: () => new Promise(() => {}), ...ONE, skip: ["async"], timeoutMs: 5 },
  [["verdict", /^It did not settle, but should pass/]],
  "a call that never settles is no pass, even with its rule off",
);
await isSound(
  { assert: (n) => todo("later", () => ok(n === 1, "one")), ...ONE },
  "a TODO failure is a failure",
);
await finds(
  { assert: () => skip("no"), ...ONE },
  [["verdict", /^It passed, but should fail/]],
  "a skip is not",
);
await isSound({ assert: () => true, ...ONE, skip: ["verdict"] }, "the rule can be turned off");

doneTesting();
