// npx mocha examples/tables/sinon-chai.js
import { expect, use } from "chai";
import { testAssertion } from "proofmark";
import sinon from "sinon";
import sinonChai from "sinon-chai";

use(sinonChai);

function spyCalledWith(calls) {
  if (!Array.isArray(calls)) return calls;
  const spy = sinon.spy();
  for (const args of calls) spy(...args);
  return spy;
}

testAssertion("calledOnceWith", {
  subject: spyCalledWith,
  assert: (spy, ...args) => expect(spy).to.have.been.calledOnceWith(...args),
  negated: (spy, ...args) => expect(spy).not.to.have.been.calledOnceWith(...args),
  passes: [[[["a"]], "a"], { args: [[["a", "b"]], "a"], name: "more arguments than it names" }],
  fails: [
    [[["b"]], "a"],
    { args: [[], "a"], name: "no call" },
    { args: [[["a"], ["a"]], "a"], name: "two calls" },
  ],
  refuses: [["a string", "a"]],
  snapshot: true,
});
