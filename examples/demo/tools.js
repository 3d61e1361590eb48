// Four test tools, one of each kind. The other files in this folder test them.
import assert from "node:assert/strict";
import * as chai from "chai";
import { expect } from "expect";
import { defineAssertion } from "proofmark";

// A chai plugin.
chai.use(({ Assertion }) => {
  Assertion.addProperty("even", function () {
    this.assert(this._obj % 2 === 0, "expected #{this} to be even", "expected #{this} to be odd");
  });
});

// A Jest matcher.
expect.extend({
  toBeWithin(n, low, high) {
    const pass = low <= n && n <= high;
    return { pass, message: () => `expected ${n} ${pass ? "not " : ""}to be within ${low}..${high}` };
  },
});

// A helper on node:assert.
export function assertSorted(list) {
  const index = list.findIndex((item, at) => at > 0 && item < list[at - 1]);
  assert.ok(index === -1, `item ${index} is out of order`);
}

// A native assertion.
export const isPort = defineAssertion((ctx, n, name) =>
  ctx.ok(Number.isInteger(n) && n > 0 && n < 65536, name, `${n} is not a port`),
);

export { chai, expect };
