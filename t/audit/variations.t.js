// The faults that an ordinary case hides, and that show once the audit varies it.
import assert from "node:assert";
import { expect } from "expect";
import { auditAssertion, auditOk, doneTesting, is, like, runTests, withQUnit } from "proofmark";
import QUnit from "qunit";
import unexpected from "unexpected";
import { finds, isSound, ONE } from "./fixtures/finds.js";
import { matcherForms } from "./fixtures/matcher-style.js";
import { findingTellsApart, formsOf } from "./fixtures/remarks.js";
import { chaiForms } from "./fixtures/styles.js";

const areNames = (list) => Array.isArray(list) && list.every((item) => typeof item === "string");
await findingTellsApart(
  {
    faulty: (text, list) => areNames(list) && list.sort().join() === text,
    sound: (text, list) => areNames(list) && list.toSorted().join() === text,
    passes: [["a,b", ["a", "b"]]],
    fails: [["a,b", ["a", "c"]]],
  },
  /^\[mutation\] It changed an argument: args\[1\]/,
  "a sort in place, behind a sorted case",
);
await findingTellsApart(
  {
    faulty: (text, pattern) => typeof text === "string" && pattern.test(text),
    sound: (text, pattern) => typeof text === "string" && text.search(pattern) !== -1,
    passes: [["proof", /oo/]],
    fails: [["mark", /oo/]],
  },
  /^\[mutation\] .*lastIndex/,
  "a RegExp with the g flag",
);
await findingTellsApart(
  {
    faulty: (date) => date instanceof Date && date.toISOString().startsWith("1970"),
    sound: (date) => date instanceof Date && date.getUTCFullYear() === 1970,
    passes: [[new Date(0)]],
    fails: [[new Date(1e12)]],
  },
  /^\[crash\][^]*Invalid time value/,
  "an invalid Date",
);

expect.extend({
  toBeEven: (n) => ({ pass: n === 2, message: () => `expected it ${n === 2 ? "" : "not "}to be even` }),
});
await finds(
  {
    assert: (n) => expect(n).toBeEven(),
    negated: (n) => expect(n).not.toBeEven(),
    passes: [[2]],
    fails: [[3]],
  },
  [["message", /says "not", as if it were the negated form's/]],
  '"not" on the wrong side',
);
const comparing = (order) => ({
  assert: (got, wanted) => assert.strictEqual(...order([got, wanted])),
  passes: [[1, 1]],
  fails: [[2, 1]],
});
const remarks = async (spec) => JSON.stringify(await auditAssertion(spec));
like(await remarks(comparing((pair) => pair.reverse())), /actual and expected swapped/, "swapped values");
is((await remarks(comparing((pair) => pair))).includes("swapped"), false, "and values in their places");

function notImplemented(value) {
  if (value !== 1) throw new Error("not implemented");
}
const refusing = {
  matcher: matcherForms(expect, (n) => (notImplemented(n), { pass: true, message: () => "it is not one" })),
  plugin: chaiForms(function () {
    notImplemented(this._obj);
  }),
};
for (const [name, { assert: form }] of Object.entries(refusing)) {
  const spec = { assert: form, ...ONE };
  await finds(spec, [["verdict", /has not been shown to fail at all/]], `a ${name} that only ever refuses`);
  await isSound({ ...spec, fails: [{ args: [2], diag: /not implemented/ }] }, "unless a diag expects that");
}
await isSound({ assert: (n) => notImplemented(n), ...ONE }, "a plain helper may fail so");

await isSound(
  {
    assert: (o, key) => unexpected(o, "to have property", key),
    passes: [[{ a: 1 }, "a"]],
    fails: [[{}, "a"]],
  },
  "unexpected resolves to the property, which may be null",
);
QUnit.assert.one = function (n) {
  this.pushResult({ result: n === 1, actual: n, expected: 1, message: "is one" });
};
await isSound({ assert: (n) => withQUnit(QUnit, (inner) => inner.one(n)), ...ONE }, "pushResult is right");

const depthOf = (value) => (value instanceof Object ? 1 + deepestIn(Object.values(value)) : 0);
const deepestIn = (values) => Math.max(0, ...values.map(depthOf));
await finds(
  { ...formsOf((value) => depthOf(value) === 2), passes: [[[[]]]], fails: [[[1]]] },
  [["crash", /Maximum call stack/]],
  "a stack overflow is one finding",
);

function careless(list) {
  const [first] = list.slice(0, 1);
  return first.name.length === 1;
}
const spec = { ...formsOf(careless), passes: [[[{ name: "a" }, { name: "b" }]]], fails: [[[{ name: "" }]]] };
const noisy = { ...spec, assert: (list) => (list?.push?.(list[0]), spec.assert(list)) };
const [{ diag }] = (await runTests(() => auditOk(noisy))).results;
like(
  diag,
  /\nSerious, .*\n\[mutation\][^]*\nMinor:\n\[crash\] \d findings:\n {2}- /,
  "serious first, minor folded",
);

doneTesting();
