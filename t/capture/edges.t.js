// The corners of what checkTest compares, says and returns.
import assert from "node:assert";
import { expect } from "expect";
import * as pm from "proofmark";
import { refuses } from "../support/refuses.js";
import { throwing } from "../support/throwing.js";

const { adapt, checkTest, checkTests, doneTesting, fail, is, like, pass, runTests } = pm;
const reportOf = (fn, expected) => runTests(() => checkTest(fn, expected)).results[0].diag;
const carrying = (value) => adapt(() => ({ pass: false, actual: value, expected: value }));

checkTests(
  () => [pass(), assert.equal(1, 2)],
  [{ ok: true }, { ok: false, file: import.meta.filename }],
  "the place of a thrown failure may be asked for among other results",
);
checkTest(carrying({ a: [1] }), { ok: false, expected: { a: [1] } }, "expected is compared deeply");
checkTest(
  carrying({ when: new Date(0), list: [1, 2], rest: { a: 1, b: 2 } }),
  { ok: false, actual: { when: new Date(0), list: [expect.any(Number), 2], rest: pm.partial({ a: 1 }) } },
  "asymmetric matchers, patterns and instances may stand side by side",
);
const cyclic = () => {
  const value = { a: 1 };
  return Object.assign(value, { self: value });
};
checkTest(carrying(cyclic()), { ok: false, actual: cyclic() }, "a value may hold itself");
checkTest(
  carrying({ asymmetricMatch: 1 }),
  { ok: false, actual: { asymmetricMatch: 1 } },
  "a field that is only named like a matcher's method is data",
);

like(
  reportOf(carrying(1), { ok: false, actual: expect.any(String) }),
  /expected: Any /,
  "a matcher is named",
);
class Even {
  asymmetricMatch = (n) => n % 2 === 0;
}
like(
  reportOf(carrying(1), { ok: false, actual: new Even() }),
  /expected: Even \{/,
  "or shown, if it has no sample",
);
like(reportOf(fail, { refused: true }), /judged its arguments, and failed\./, "a failure is no refusal");
refuses(() => checkTest(pass, { ok: true, subtests: 1 }), /"subtests".* must be a list/);

const REFUSED = /The assertion refused its arguments\. If that is what you mean to test/;
like(
  reportOf(throwing(new TypeError("no")), { ok: false }),
  REFUSED,
  "a thrown refusal says how to expect it",
);
const causes = (count) => new Error(`error ${count}`, count > 0 ? { cause: causes(count - 1) } : {});
is(
  reportOf(throwing(causes(5)), { ok: false }).match(/(?<=^Caused by Error: error )\d/gm),
  ["4", "3", "2"],
  "a crash shows its first few causes",
);

const captured = checkTest(() => assert.equal(1, 2), { ok: false }, "a thrown failure");
is(Object.keys(captured).sort(), ["events", "premature", "results"], "gives a record like any other");
captured.results = [];
is(captured.results, [], "whose fields can be set");

const builder = pm.captureBuilder();
builder.ok(false, "outside");
const { results } = runTests(() => builder.ok(true, "inside"));
is(
  [builder.summary(), results.map(({ name }) => name)],
  [[false], ["inside"]],
  "captureBuilder reports to a capture, and outside one keeps its results to itself",
);

doneTesting();
