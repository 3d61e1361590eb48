// A plugin like sinon-chai, and its table.
import { Assertion, expect, util } from "chai";
import colors from "picocolors";
import { testAssertion } from "proofmark";
import sinon from "sinon";
import { seed } from "./bugs.js";

export function table(bug) {
  const seeded = seed(bug);

  Assertion.addMethod("calledTimes", function (times) {
    if (!this._obj?.isSinonProxy) throw new TypeError("The subject must be a spy.");
    const [red, green] = seeded.colors(colors.red, colors.green);
    const { callCount } = this._obj;
    const pass = seeded.verdict(callCount === times, callCount >= times);
    const negated = util.flag(this, "negate") === true;
    const claim = `${green(times)} ${seeded.words("calls", "uses")}, and got ${red(callCount)}`;
    if (seeded.throws(!pass && !negated)) throw new Error(`expected ${claim}`);
    const verdict = seeded.negation(pass, negated);
    this.assert(
      verdict,
      `expected ${claim}`,
      `expected not ${claim}`,
      times,
      seeded.actual(callCount, times),
    );
  });

  return testAssertion("calledTimes", {
    subject: (calls) => (typeof calls === "number" ? spyCalled(calls) : calls),
    assert: (spy, times) => expect(spy).to.be.calledTimes(times),
    negated: (spy, times) => expect(spy).not.to.be.calledTimes(times),
    passes: [[2, 2]],
    fails: [[3, 2], { args: [1, 2], actual: 1, expected: 2 }],
    refuses: [["no spy", 2]],
    snapshot: true,
    color: true,
    audit: false,
  });
}

function spyCalled(times) {
  const spy = sinon.spy();
  while (spy.callCount < times) spy();
  return spy;
}
