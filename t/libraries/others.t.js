// Assertion libraries that have no runner of their own: a pass, a failure at the caller's line, and a refusal.
import code from "@hapi/code";
import referee from "@sinonjs/referee";
import * as earl from "earl";
import expect from "expect.js";
import must from "must/must.js";
import { err, errAsync, ok } from "neverthrow";
import sinon from "sinon";
import * as td from "testdouble";
import { adapt, checkTest, doneTesting, is, runTests, subtest, testWrap } from "proofmark";

function notYet(value) {
  throw new Error(`not implemented for ${value}`);
}
earl.registerValidator("toBeDone", notYet);
expect.Assertion.prototype.done = notYet;
must.prototype.done = notYet;
referee.add("done", { assert: notYet, assertMessage: "no", refuteMessage: "no" });
const [spy, double] = [sinon.spy(), td.func()];
spy(1);
double(1);

for (const [name, isOne, ...refusing] of [
  ["earl", (n) => earl.expect(n).toEqual(1), () => earl.expect(1).toBeDone()],
  ["expect.js", (n) => expect(n).to.be(1), () => expect(1).to.done(), () => expect({}).to.have.keys()],
  ["must", (n) => must(n).equal(1), () => must(1).done()],
  ["@hapi/code", (n) => code.expect(n).to.equal(1), () => code.expect(1).to.throw()],
  [
    "referee",
    (n) => referee.assert.equals(n, 1),
    () => referee.assert.done(1),
    () => referee.assert.equals(1),
  ],
  [
    "sinon",
    (n) => sinon.assert.calledWith(spy, n),
    () => sinon.assert.called(notYet),
    () => sinon.assert.called(spy, 1),
  ],
  ["testdouble", (n) => td.verify(double(n)), () => td.verify(td.reset())],
]) {
  await subtest(name, () => {
    checkTest(() => adapt(isOne)(1), { ok: true }, "a pass");
    checkTest(() => isOne(2), { ok: false, file: import.meta.url }, "a failure");
    for (const fn of refusing) {
      checkTest(fn, { refused: true }, "a refusal");
      is(runTests(() => checkTest(adapt(fn), { ok: false })).results[0].ok, false, "which is no failure");
    }
  });
}

for (const bare of [(n) => earl.expect(n), (n) => expect(n).to, (n) => must(n), (n) => code.expect(n).to.be])
  is(testWrap(bare)(0).outcome, "crash", `nothing is asserted by ${bare}`);
is(testWrap(sinon.spy(notYet))().refused, false, "a helper inside a spy is no matcher");

const outcomes = await Promise.all([ok(1), err(), errAsync(1)].map((result) => testWrap(() => result)()));
is(
  outcomes.map(({ isSuccess }) => isSuccess),
  [true, false, false],
  "neverthrow's results",
);

doneTesting();
