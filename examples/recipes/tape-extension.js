// node examples/recipes/tape-extension.js
import { checkTest, reportTo, withTape } from "proofmark";
import tape from "tape";

tape.Test.prototype.even = function (n, name = "should be even") {
  this.ok(n % 2 === 0, name, { operator: "even", expected: "an even number", actual: n });
};

const even = (n) => withTape(tape, (t) => t.even(n));

tape("t.even", (t) => {
  reportTo(t);
  checkTest(() => even(2), { ok: true, name: "should be even" }, "passes");
  checkTest(() => even(3), { ok: false, diag: /^operator: even\n.*\nactual: 3$/ }, "fails and says why");
  t.end();
});
