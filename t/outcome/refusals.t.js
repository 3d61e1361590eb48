// A refusal is no failure, and a crash is neither: with real libraries, through every layer.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as chai from "chai";
import { expect } from "expect";
import fc from "fast-check";
import should from "should/as-function.js";
import tape from "tape";
import unexpectedBase from "unexpected";
import {
  adapt,
  checkTest,
  checkTests,
  doneTesting,
  is,
  like,
  lineNum,
  pass,
  runTests,
  subtest,
  testWrap,
  withTape,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { throwing } from "../support/throwing.js";

const require = createRequire(import.meta.url);
const unexpected = unexpectedBase.clone();
const notYet = () => {
  throw new Error("not implemented");
};
const below = (levels) => (levels === 0 ? notYet() : [below(levels - 1)]);
const later = async () => notYet(await null);
const made = () => async () => notYet(await null);
expect.extend({
  toBeDone: notYet,
  toBeDeep: () => below(20),
  toBeLater: later,
  toBeMade: made(),
  toNeedModule: () => ({ pass: false, message: () => require("not-installed") }),
});
chai.Assertion.addMethod("done", notYet);
chai.Assertion.addProperty("finished", notYet);
chai.Assertion.addMethod("later", later);
should.Assertion.add("done", notYet);
unexpected.addAssertion("<any> to be done", notYet);
const around = (fn) => () => {
  try {
    fn();
  } catch (cause) {
    throw new Error("invalid", { cause });
  }
};
const property = (body) => () =>
  fc.assert(fc.property(fc.nat(), body), { seed: 1, endOnFailure: true, maxSkipsPerRun: 1 });

const CASES = {
  refusal: {
    "a matcher that throws": () => expect(1).toBeDone(),
    negated: () => expect(1).not.toBeDone(),
    "far down in its helpers": () => expect(1).toBeDeep(),
    "after an await": () => expect(1).toBeLater(),
    "from a function with no name": () => expect(1).toBeMade(),
    "after resolves": () => expect(Promise.resolve()).resolves.toBeDone(),
    "used asymmetrically": () => expect(1).toEqual(expect.toBeDone()),
    "Jest's own matcher error": () => expect("3").toBeGreaterThan(1),
    "resolves without a promise": () => expect(1).resolves.toBe(1),
    "a chai method": () => chai.expect(1).to.be.done(),
    "a chai property": () => chai.expect(1).to.be.finished,
    "a chai method after an await": () => chai.expect(1).to.be.later(),
    "a should.js assertion": () => should(1).be.done(),
    "an assertion of unexpected": () => unexpected(1, "to be done"),
    "a wrong type for unexpected": () => unexpected(1, "to have length", 1),
    "a tape extension": () => withTape(tape, () => notYet()),
    "node:assert without its arguments": () => assert.equal(1),
    "a TypeError on purpose": throwing(new TypeError("must be a number")),
    "a RangeError on purpose": throwing(new RangeError("too many")),
    "a refusal that is wrapped again": () => testWrap(() => expect(1).toBeDone())(),
    "a refusal inside a property": property(() => expect("3").toBeGreaterThan(1)),
  },
  crash: {
    "a missing module in a message": () => expect(1).toNeedModule(),
    "a TypeError inside a property": property(() => null.x),
    "a misspelling inside a property": property(() => chai.expect(1).to.be.ture),
    "a TypeError as a cause": around(() => null.x),
    "a ReferenceError two causes down": around(around(() => eval("missing"))),
    "a system error as a cause": around(() => readFileSync("no such file")),
    "a crash that is wrapped again": () => testWrap(() => null.x)(),
    "a property that never ran": property(() => fc.pre(false)),
    "a DOMException": () => {
      throw new DOMException("gone", "NotFoundError");
    },
    "an AggregateError": () => Promise.any([(async () => null.x)()]),
    "a bad argument to Node": () => readFileSync(undefined),
    "an error of a built-in function": () => (1).toFixed(200),
    "an error of an operator": () => 2n ** -1n,
    "a ReferenceError on purpose": throwing(new ReferenceError("x")),
    "a misspelt assertion of unexpected": () => unexpected(1, "to bee", 1),
    "what failsWith rules out": adapt(throwing(new Error("x")), { failsWith: SyntaxError }),
    "an assertion error that it rules out": adapt(() => assert.fail(), { failsWith: SyntaxError }),
  },
  failure: {
    "a plain helper": notYet,
    "a plain helper after an await": later,
    "a method after an await": () =>
      ({
        async check() {
          notYet(await null);
        },
      }).check(),
    "a plain helper after a matcher has passed": () => notYet(expect(1).toBe(1)),
    "an error around JSON's": around(() => JSON.parse("{")),
    "an error around an invalid date": around(() => new Date(NaN).toISOString()),
    "an error around an invalid URL": around(() => new URL("x")),
    "an error around a failure": around(() => assert.fail()),
    "a property that is false": property(() => false),
    "a failure inside a property": property((n) => expect(n).toBe(-1)),
    "a failure of Jest": () => expect(1).toBe(2),
    "a failure of should.js": () => should(1).equal(2),
    "a failure of unexpected": () => unexpected(1, "to be", 2),
  },
};

const reportOf = async (fn, expected) => (await runTests(() => checkTest(fn, expected))).results[0];
const holds = async (fn, expected) => (await reportOf(fn, expected)).ok;

for (const [kind, cases] of Object.entries(CASES)) {
  for (const [name, fn] of Object.entries(cases)) {
    await subtest(`${kind}: ${name}`, async () => {
      const { isSuccess, refused, outcome } = await testWrap(fn)();
      is([isSuccess, refused], [false, kind === "refusal"], "testWrap");
      if (kind !== "refusal") is(outcome, kind === "crash" ? "crash" : "fail", "its outcome");
      is(await holds(adapt(fn), { ok: false }), kind === "failure", "{ ok: false }");
      is(await holds(adapt(adapt(fn)), { ok: false }), kind === "failure", "adapted twice");
      is(await holds(adapt(fn), { refused: true }), kind === "refusal", "{ refused: true }");
      if (name.endsWith("wrapped again")) return;
      is(await holds(fn, { refused: true }), kind === "refusal", "the same without adapt");
      if (kind === "failure") return;
      is(await holds(fn, { ok: false }), false, "{ ok: false } without adapt");
      const { diag } = await reportOf(adapt(fn), { ok: false });
      is(diag.includes("expect { refused: true }"), kind === "refusal", "the advice");
    });
  }
}

const refusing = () => expect("3").toBeGreaterThan(1);
checkTest(
  adapt(refusing),
  { ok: false, diag: /must be a number/ },
  "a matching diag accepts it, through adapt",
);
checkTest(
  refusing,
  { refused: true, diag: /must be a number/, line: lineNum(-8) },
  "a refusal has a diag and a place",
);
is(await holds(refusing, { ok: false, diag: /must be a number/ }), false, "diag alone needs adapt");
is(await holds(refusing, { refused: true, diag: /other/ }), false, "its diag is compared");
is(await holds(adapt(refusing), { refused: false, diag: /number/ }), false, "refused: false rules it out");
like((await reportOf(() => pass(), { refused: true })).diag, /^Expected a refusal, but .* passed\.$/);
checkTests(() => [pass(), refusing()], [{ ok: true }, { refused: true }], "a refusal may end a list");
checkTest(adapt(refusing, { failsWith: Error }), { ok: false, refused: false }, "failsWith overrides");
checkTest(adapt(refusing, { failsWith: SyntaxError }), { refused: true }, "and leaves other refusals alone");
is(
  [testWrap(refusing)().outcome, testWrap(() => assert.equal(1))().outcome],
  ["fail", "crash"],
  "outcome keeps its values",
);
refuses(
  () => checkTest(refusing, { refused: /true/ }),
  'The expected "refused" must be a boolean, but got /true/.',
);
like(
  (await reportOf(adapt(property(() => null.x)), { ok: false })).diag,
  /\nCaused by TypeError: Cannot read/,
);

checkTest(
  () => should(1).equal(2),
  { ok: false, file: import.meta.url, line: lineNum(-1) },
  "should.js blames its caller",
);
checkTest(
  () => unexpected(1, "to be", 2),
  { diag: /expected 1 to be 2/, file: import.meta.url },
  "and so does unexpected",
);
await checkTest(
  adapt(() => unexpected({ a: null }, "to have property", "a")),
  { ok: true },
  "whose promise holds no verdict",
);

const inSubtest = () => subtest("s", adapt(refusing));
is(await holds(inSubtest, { ok: false }), false, "a subtest makes no failure of a refusal");
checkTest(inSubtest, { ok: false, subtests: [{ refused: true }] }, "which its results may expect");

Error.stackTraceLimit = 0;
is(
  testWrap(() => expect(1).toNeedModule())().outcome,
  "crash",
  "without stacks, a missing module is a crash",
);
is(testWrap(() => expect(1).toBeDone())().refused, true, "and a refusal is a refusal");
is(Error.stackTraceLimit, 0, "and the limit is put back");
Error.stackTraceLimit = 10;

doneTesting();
