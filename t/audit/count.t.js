import assert from "node:assert";
import { defineAssertion, diag, doneTesting, is, subtest } from "proofmark";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";

const twice = defineAssertion((ctx, n) => ctx.ok(true, "is there") && ctx.ok(n === 1, "is one"));
await findsExactly(
  { assert: twice, ...ONE },
  "count",
  [
    "One call gave 2 results.",
    "call: assert(1)  // passes[0]",
    "also: assert(2)  // fails[0]",
    "mend: Combine the checks into one result, or put them in a subtest.",
  ],
  "a helper that reports twice",
);
await isSound({ assert: twice, ...ONE, skip: ["count"] }, "the rule can be turned off");

const failuresOnly = defineAssertion((ctx, n) => void (n === 1 || ctx.ok(false, "is one")));
await findsExactly(
  { assert: failuresOnly, ...ONE },
  "count",
  [
    "This call gave no result, though others give one.",
    "call: assert(1)  // passes[0]",
    "mend: Report on every path, a pass as well as a failure, or no plan can count on it.",
  ],
  "a helper that reports only its failures",
);
await finds(
  { assert: (n) => void (n === 1 && is(n, 1)), ...ONE },
  [["verdict", /should fail/]],
  "one that reports only its passes has a wrong verdict",
);
await finds(
  { assert: (n) => (is(1, 1), assert.strictEqual(n, 1)), ...ONE },
  [["count", /^One call gave 2 results\.\ncall: assert\(2\)/]],
  "a result, and then a throw",
);

await isSound({ assert: (n) => subtest("one", () => twice(n)), ...ONE }, "a subtest is one result");
await isSound({ assert: (n) => is(n, 1) || diag("more"), ...ONE }, "a diagnostic is none");
await isSound(
  { assert: (n) => is(n, 1), negated: (n) => assert.notStrictEqual(n, 1), ...ONE },
  "each form may have its own style",
);

doneTesting();
