// npx jest --testRegex examples/recipes/jest-matcher.cjs
const { expect, test } = require("@jest/globals");
const { adapt, auditOk, checkTest } = require("proofmark");

expect.extend({
  toBeEven(received) {
    const pass = Number.isInteger(received) && received % 2 === 0;
    const message = () => `expected ${this.utils.printReceived(received)} ${pass ? "not " : ""}to be even`;
    return { pass, message };
  },
});

const even = (n) => expect(n).toBeEven();
const notEven = (n) => expect(n).not.toBeEven();

test("toBeEven passes, fails and says why", () => {
  checkTest(() => adapt(even)(2), { ok: true });
  checkTest(() => even(3), { ok: false, diag: "expected 3 to be even" });
  checkTest(() => notEven(2), { ok: false, diag: "expected 2 not to be even" });
});

test("toBeEven has none of the usual faults", async () => {
  await auditOk({ assert: even, negated: notEven, passes: [[2]], fails: [[3]] });
});
