// npx mocha examples/recipes/chai-plugin.js
import { expect, use } from "chai";
import { it } from "mocha";
import { adapt, checkTest, lineNum } from "proofmark";

use(({ Assertion }) => {
  Assertion.addProperty("even", function () {
    const pass = Number.isInteger(this._obj) && this._obj % 2 === 0;
    this.assert(pass, "expected #{this} to be even", "expected #{this} not to be even");
  });
});

const even = adapt((n) => expect(n).to.be.even);

it("passes, fails and says why", () => {
  checkTest(() => even(2), { ok: true });
  checkTest(() => even(3), { ok: false, diag: "expected 3 to be even" });
  checkTest(() => expect(2).to.not.be.even, { ok: false, diag: "expected 2 not to be even" });
});

it("blames its caller", () => {
  checkTest(() => expect(3).to.be.even, { ok: false, line: lineNum() });
});
