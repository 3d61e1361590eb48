// `actual` and `expected` on results, and asymmetric matchers and patterns in what is expected.
import assert from "node:assert";
import { expect } from "expect";
import QUnit from "qunit";
import tape from "tape";
import {
  adapt,
  anyOf,
  checkTest,
  checkTests,
  defineAssertion,
  doneTesting,
  ignore,
  is,
  like,
  lineNum,
  pass,
  runTests,
  testWrap,
  withQUnit,
  withTape,
} from "proofmark";
import { refuses } from "../support/refuses.js";

const reportOf = (fn, expected) => runTests(() => checkTest(fn, expected)).results[0].diag;
const own = defineAssertion((ctx, actual, expected) =>
  ctx.ok(actual === expected, "", "", { actual, expected }),
);
const matcher = adapt((actual, expected) => ({
  pass: actual === expected,
  message: () => "",
  actual,
  expected,
}));

const givenOnPass = {
  QUnit: (a, b) => withQUnit(QUnit, (q) => q.strictEqual(a, b)),
  tape: (a, b) => withTape(tape, (t) => t.equal(a, b)),
  "ctx.ok": own,
  "a matcher's result": matcher,
};
const givenOnFailure = { is, "node:assert": assert.strictEqual, Jest: (a, b) => expect(a).toBe(b) };
for (const [name, equal] of Object.entries({ ...givenOnPass, ...givenOnFailure })) {
  checkTest(() => equal(1, 2), { ok: false, actual: 1, expected: 2 }, `${name}: on a failure`);
  like(
    reportOf(() => equal(1, 2), { actual: 2 }),
    /^actual differs:\n[^]*got\b.*1\n.*expected\b.*2/,
    "a wrong one is red",
  );
}
for (const [name, equal] of Object.entries(givenOnPass))
  checkTest(() => equal(1, 1), { ok: true, actual: 1, expected: 1 }, `${name}: on a pass`);
checkTest(
  () => withQUnit(QUnit, (q) => q.notEqual(1, 2)),
  { ok: true, actual: 1, expected: 2 },
  "QUnit: negated",
);
like(
  reportOf(() => pass(), { actual: null }),
  /has no actual and expected values/,
  "values that are not given",
);
refuses(
  () => checkTest(pass, { actual: undefined }),
  'The expected "actual" must be a value other than undefined, a RegExp or a predicate, but got undefined.',
);

const [result] = testWrap(assert.strictEqual)(1, 2).results;
is(
  [result.actual, result.expected, Object.keys(result).includes("actual")],
  [1, 2, false],
  "a result has them, unlisted",
);

const judging = (value) => () => own(value, 0);
for (const [value, right, wrong] of [
  [null, null, 0],
  [{ a: [1] }, { a: [1] }, { a: ["1"] }],
  ["abc", /b/, /x/],
  [/a/, /a/, /a/g],
  [3, (n) => n > 2, (n) => n > 3],
  [Math.max, Math.max, Math.min],
  [
    { a: 1, b: 2 },
    { a: ignore(), b: anyOf(2, 3) },
    { a: ignore(), b: anyOf(3, 4) },
  ],
  [{ a: 1 }, expect.objectContaining({ a: 1 }), expect.objectContaining({ a: 2 })],
  [{ a: [1] }, { a: [expect.any(Number)] }, { a: [expect.any(String)] }],
]) {
  checkTest(judging(value), { actual: right });
  like(reportOf(judging(value), { actual: wrong }), /^actual differs/);
}

const [failing, line] = [() => expect(1).toBe(2), lineNum()];
is(
  checkTest(failing, { ok: false }).results[0].line,
  line,
  "what checkTest returns has the place that it did not need",
);
is(checkTest(failing, { ok: false }).events[0].line, line, "in its events too");
like(
  runTests(() => checkTests(failing, [{ ok: true }, { ok: true }])).results[0].diag,
  new RegExp(`line ${line}\n`),
  "and so does a report",
);

const odd = () => assert.fail("3 is odd");
checkTest(odd, { diag: expect.stringContaining("odd"), line: expect.any(Number) }, "asymmetric matchers");
checkTest(odd, { diag: anyOf("3 is odd", "3 is uneven") }, "and patterns");
is(
  reportOf(odd, { diag: expect.not.stringContaining("odd") }),
  "diag differs:\n       got: '3 is odd' (8 characters)\n  expected: not StringContaining 'odd'",
  "one that does not match is named",
);
like(
  reportOf(() => assert.equal(null, 1), { actual: expect.anything() }),
  /expected: Anything$/m,
  "so is one that has no sample",
);
like(
  reportOf(odd, { diag: { asymmetricMatch: () => null.x } }),
  /^diag differs/,
  "one that throws does not match",
);

doneTesting();
