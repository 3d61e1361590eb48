import assert from "node:assert";
import { expect as chaiExpect, util } from "chai";
import { expect } from "expect";
import { doneTesting, is, isnt } from "proofmark";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";
import { matcherForms } from "./fixtures/matcher-style.js";
import { chaiForms } from "./fixtures/styles.js";

const BOTH_PASS = [["negation", /^The plain and the negated form both passed/]];
const BOTH_FAIL = [["negation", /^The plain and the negated form both failed/]];

const twice = matcherForms(expect, function (n) {
  return { pass: this.isNot ? n !== 1 : n === 1, message: () => (this.isNot ? "is one" : "is not one") };
});
await findsExactly(
  { ...twice, ...ONE },
  "negation",
  [
    "The plain and the negated form both passed.",
    "call: negated(1)  // passes[0]",
    "also: negated(2)  // fails[0]",
    "mend: Negate exactly once. Jest and Vitest invert `pass` themselves, and chai does so in this.assert().",
  ],
  "jest: a matcher that applies isNot itself",
);
await isSound({ ...twice, ...ONE, skip: ["negation"] }, "the rule can be turned off");

const flipped = chaiForms(function () {
  this.assert((this._obj === 1) !== Boolean(util.flag(this, "negate")), "is not one", "is one");
});
await finds({ ...flipped, ...ONE }, BOTH_PASS, "chai: a plugin that applies negate itself");
await finds(
  { assert: (n) => assert.strictEqual(n, 1), negated: (n) => assert.notStrictEqual(n, "1"), ...ONE },
  BOTH_PASS,
  "node:assert: a negation that cannot fail",
);
await finds(
  { assert: (n) => is(n, 1), negated: (n) => isnt(n, n), ...ONE },
  BOTH_FAIL,
  "native: one that cannot pass",
);

const mixed = { passes: [[1]], fails: [[0], ["one"]], skip: ["crash"] };
await isSound(
  { assert: (n) => expect(n).toBeGreaterThan(0), negated: (n) => expect(n).not.toBeGreaterThan(0), ...mixed },
  "jest: both forms may refuse the wrong type",
);
await isSound(
  { assert: (n) => chaiExpect(n).to.be.above(0), negated: (n) => chaiExpect(n).not.to.be.above(0), ...mixed },
  "chai: so may these",
);
const guarded = (guard) =>
  matcherForms(expect, function (n) {
    if (typeof n !== "number") return guard(this.isNot);
    return { pass: n === 1, message: () => (this.isNot ? "is one" : "is not one") };
  });
const raise = (error) => {
  throw error;
};
await isSound({ ...guarded(() => raise(new Error("Numbers only."))), ...mixed }, "with a plain Error");
await isSound({ ...guarded(() => raise(new TypeError("Numbers only."))), ...mixed }, "with a TypeError");
await isSound(
  { ...guarded((pass) => ({ pass, message: () => "must be a number" })), ...mixed },
  "with a result",
);
await finds(
  { ...guarded((pass) => ({ pass, message: () => "is odd" })), ...mixed },
  BOTH_FAIL,
  "but it must read as a refusal",
);
await finds(
  { ...guarded((not) => raise(new Error(not ? "is one" : "is not one"))), ...mixed },
  BOTH_FAIL,
  "in the same words",
);
await finds(
  { ...guarded((not) => raise(not ? new Error("no") : new TypeError("no"))), ...mixed },
  BOTH_FAIL,
  "and of both forms",
);

doneTesting();
