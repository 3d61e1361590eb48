// node examples/recipes/qunit-extension.js
import { checkTest, doneTesting, lineNum, withQUnit } from "proofmark";
import QUnit from "qunit";

QUnit.assert.even = function (n, message = "should be even") {
  this.pushResult({ result: n % 2 === 0, actual: n, expected: "an even number", message });
};

const even = (n) => withQUnit(QUnit, (assert) => assert.even(n));
const line = lineNum(-1);

checkTest(() => even(2), { ok: true, name: "should be even" }, "passes");
checkTest(() => even(3), { ok: false, diag: "expected: 'an even number'\nactual: 3" }, "fails and says why");
checkTest(() => even(3), { line }, "blames its caller");
doneTesting();
