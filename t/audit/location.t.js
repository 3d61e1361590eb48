import assert from "node:assert";
import { Assertion, config, expect as chaiExpect, use } from "chai";
import * as chai from "chai";
import chaiAsPromised from "chai-as-promised";
import { expect } from "expect";
import { context, defineAssertion, doneTesting, is, subtest } from "proofmark";
import sinon from "sinon";
import sinonChai from "sinon-chai";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";
import { matcherForms } from "./fixtures/matcher-style.js";
import { chaiForms } from "./fixtures/styles.js";

use(chaiAsPromised);
use(sinonChai);

const INSIDE = "Its failure points at t/audit/location.t.js line N, inside the tool, and not at its caller.";
const CALL = "call: assert(2)  // fails[0]";
const FOUND = [["location", /inside the tool/]];

const nested = chaiForms(function () {
  new Assertion(this._obj).to.equal(1);
});
await findsExactly(
  { assert: nested.assert, ...ONE },
  "location",
  [
    INSIDE,
    CALL,
    "mend: Give the verdict through this.assert() or { pass, message }, not through a second assertion.",
  ],
  "chai: a plugin that calls a second assertion",
);
const oneLine = chaiForms(function () {
  return new Assertion(this._obj).to.equal(1) && this.assert(true, "is not one", "is one");
});
await finds({ assert: oneLine.assert, ...ONE }, FOUND, "chai: also on the line of its own verdict");
const { assert: chaiAssert } = chaiForms(function () {
  chai.assert(this._obj === 1, "is not one");
});
await finds({ assert: chaiAssert, ...ONE }, FOUND, "chai: its assert() is a second assertion");
const calling = (inner) => ({
  assert: matcherForms(expect, (n) => (inner(n), { pass: true })).assert,
  ...ONE,
});
await finds(
  calling((n) => expect(n).toBe(1)),
  [["count", /^One call added 2/], ...FOUND],
  "jest: a matcher that calls expect",
);
await finds(
  calling((n) => assert.strictEqual(n, 1)),
  FOUND,
  "node:assert: called from a matcher",
);

await finds(
  calling((n) => assert(n === 1, "is not one")),
  FOUND,
  "also as assert()",
);

const unwrapped = (n) => is(n, 1);
await findsExactly(
  { assert: (n) => unwrapped(n), ...ONE },
  "location",
  [INSIDE, CALL, "mend: Wrap the tool in defineAssertion, so that all inside it blames the caller."],
  "native: a helper that blames itself",
);
const slow = async (n) => is(await n, 1);
await finds({ assert: async (n) => await slow(n), ...ONE }, FOUND, "native: also after an await");

const wrapped = defineAssertion((ctx, n) => unwrapped(n));
const plain = (n) => context().ok(n === 1, "is one");
const throwing = (n) => assert.strictEqual(n, 1);
const plugin = chaiForms(function () {
  this.assert(this._obj === 1, "is not one", "is one");
});
for (const [name, call] of Object.entries({
  "a wrapped helper": (n) => wrapped(n),
  "one passed directly": wrapped,
  "a helper that takes a context": (n) => plain(n),
  "that one passed directly": plain,
  "an assertion in the spec itself": (n) => is(n, 1),
  "a subtest": (n) => subtest("one", () => is(n, 1)),
  "a helper that throws": (n) => throwing(n),
  "one that loops": (n) => [n].forEach(throwing),
  "one that calls expect": (n) => [n].forEach((each) => expect(each).toBe(1)),
  "a chai plugin": plugin.assert,
  "chai-as-promised": (n) => chaiExpect(Promise.resolve(n)).to.eventually.equal(1),
  "sinon-chai": (n) => {
    const spy = sinon.spy();
    spy(n);
    chaiExpect(spy).to.have.been.calledWith(1);
  },
}))
  await isSound({ assert: call, ...ONE }, `nothing is wrong with ${name}`);

await isSound(
  { ...calling((n) => n === 1 || assert.fail(new Error("must be 1"))), fails: [{ args: [2], diag: /must/ }] },
  "nor with a matcher's refusal",
);
await isSound(
  { assert: assert.strictEqual, passes: [[1, 1]], fails: [[1, 2]] },
  "nor with node:assert, passed directly",
);
await isSound({ assert: is, passes: [[1, 1]], fails: [[1, 2]] }, "nor with is");

config.includeStack = true;
await isSound({ ...plugin, ...ONE }, "nor with a plugin when chai is told to keep its frames");
const aliased = chaiForms(function () {
  const self = this;
  self.assert(self._obj === 1, "is not one", "is one");
});
await isSound({ ...aliased, ...ONE }, "whatever it calls its assertion");

doneTesting();
