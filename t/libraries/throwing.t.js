// The libraries that fail by throwing, in a plain script. colour.slow.js runs this again with colour on and off.
import assert from "node:assert";
import * as chai from "chai";
import chaiAsPromised from "chai-as-promised";
import { expect } from "expect";
import extended from "jest-extended";
import sinon from "sinon";
import sinonChai from "sinon-chai";
import * as uvu from "uvu/assert";
import { adapt, checkTest, doneTesting, lineNum } from "proofmark";
import { broken, matchers, show } from "./fixtures/show.cjs";

chai.use(sinonChai);
chai.use(chaiAsPromised);
chai.Assertion.addMethod("crash", () => null.x);
expect.extend({ ...extended, ...matchers });
const spy = sinon.spy();
spy("a");
const later = async (value) => value;

const STRICT = "Expected values to be strictly equal:\n+ actual - expected\n\n";
const [long, longer] = ["x".repeat(40), "x".repeat(41)];
const same = (got) => (expected) => assert.strictEqual(got, expected);

for (const [name, check, right, wrong, diag] of [
  ["node:assert", same(1), 1, 2, "Expected values to be strictly equal:\n\n1 !== 2"],
  [
    "its strings",
    same("hello there"),
    "hello there",
    "hello where",
    `${STRICT}+ 'hello there'\n- 'hello where'\n         ^`,
  ],
  [
    "that differ early",
    same("there we go"),
    "there we go",
    "where we go",
    `${STRICT}+ 'there we go'\n- 'where we go'`,
  ],
  ["that are long", same(long), long, longer, `${STRICT}+ '${long}'\n- '${longer}'`],
  [
    "its objects",
    (a) => assert.deepStrictEqual({ a: 1 }, { a }),
    1,
    2,
    "Expected values to be strictly deep-equal:\n+ actual - expected\n\n  {\n+   a: 1\n-   a: 2\n  }",
  ],
  ["assert.rejects", (fn) => assert.rejects(fn), async () => null.x, later, "Missing expected rejection."],
  [
    "expect",
    (n) => expect(1).toEqual(n),
    1,
    2,
    "expect(received).toEqual(expected) // deep equality\n\nExpected: 2\nReceived: 1",
  ],
  ["expect().resolves", (n) => expect(later(n)).resolves.toBeSmall(), 1, 5, "expected 5 to be small"],
  [
    "jest-extended",
    (value) => expect(value).toBeArray(),
    [],
    1,
    "expect(received).toBeArray()\n\nExpected value to be an array received:\n  1",
  ],
  ["chai", (n) => chai.expect(1).to.equal(n), 1, 2, "expected 1 to equal 2"],
  ["chai.assert", (n) => chai.assert.isAbove(n, 1), 2, 1, "expected 1 to be above 1"],
  [
    "sinon-chai",
    (text) => chai.expect(spy).to.have.been.calledWith(text),
    "a",
    "b",
    `expected spy to have been called with arguments 'b'\n'"a"' '"b"' `,
  ],
  ["chai-as-promised", (n) => chai.expect(later(1)).to.eventually.equal(n), 1, 2, "expected 1 to equal 2"],
  [
    "sinon.assert",
    (text) => sinon.assert.calledWith(spy, text),
    "a",
    "b",
    `expected spy to be called with arguments \n'"a"' '"b"' `,
  ],
  ["after an await", async (n) => sinon.assert.match(await n, 1), 1, 2, /^expected value to match\n/],
  [
    "uvu",
    (n) => uvu.is(1, n),
    1,
    2,
    "Expected values to be strictly equal:\n++2    (Expected)\n--1    (Actual)",
  ],
  ["after an await", async (n) => uvu.ok(await n), 1, 0, "Expected value to be truthy"],
]) {
  await show(
    name,
    () => check(right),
    () => check(wrong),
    diag,
  );
}

if (assert.partialDeepStrictEqual) {
  const partly = (a) => () => assert.partialDeepStrictEqual({ a: 1 }, { a });
  await show(
    "a partial comparison",
    partly(1),
    partly(2),
    /\n\+ actual - expected\n\n {2}\{\n\+ {3}a: 1\n- {3}a: 2\n/,
  );
}

const first = lineNum(+2);
for (const [index, fails] of [
  () => assert.equal(1, 2),
  () => expect(1).toBeArray(),
  () => chai.expect(spy).to.not.have.been.called,
  () => sinon.assert.notCalled(spy),
  () => uvu.ok(0),
].entries()) {
  checkTest(fails, { file: import.meta.url, line: first + index }, `the caller is blamed: ${fails}`);
}

const MALFORMED = /Unexpected return from a matcher function/;
for (const [matcher, message] of Object.entries({
  toGiveNothing: MALFORMED,
  toGiveFalse: MALFORMED,
  toGiveCount: MALFORMED,
  toGiveText: /^TypeError: message is not a function/,
  toCrash: /^TypeError: Cannot read/,
  toCrashLater: /^TypeError: Cannot read/,
  toCrashInMessage: /^TypeError: Cannot read/,
  toBeMisspelt: /^TypeError: .* is not a function/,
})) {
  await broken(matcher, () => expect(1)[matcher](), message);
}
for (const value of [false, 0, "", null, { pass: false }]) {
  for (const check of [
    () => chai.expect(later(value)).to.eventually.equal(value),
    () => chai.expect(later(value)).to.be.fulfilled,
    () => chai.expect(Promise.reject(value)).to.be.rejected,
    () => chai.assert.becomes(later(value), value),
  ]) {
    await checkTest(adapt(check), { ok: true }, "what chai-as-promised resolves with is no verdict");
  }
}
checkTest(
  () =>
    sinon
      .mock({ save() {} })
      .expects("save")
      .verify(),
  { ok: false, diag: /^Expected save.* once \(never called\)/ },
  "a sinon mock's unmet expectation is a failure",
);
await broken("a misspelt chai property", () => chai.expect(1).to.be.ture, /Invalid Chai property: ture/);
await broken("after eventually", () => chai.expect(later(1)).to.eventually.equl(2), /Invalid Chai property/);
await broken("a crash in a chai plugin", () => chai.expect(1).to.crash(), /^TypeError/);
await broken("and in a promise", () => chai.expect(later(1)).to.eventually.crash(), /^TypeError/);
await broken("sinon-chai without a spy", () => chai.expect(1).to.have.been.called, /not a spy/);
await broken(
  "no matcher, beside jest-extended's pass",
  adapt(() => expect(1)),
  /and called no matcher/,
);
await broken("node:assert misused", () => assert.equal(1), /must be specified/);

doneTesting();
