import { expect } from "expect";
import * as pm from "proofmark";
import QUnit from "qunit";
import { assertionReports, matcherReports, toBeEven } from "./support.js";

const { doneTesting, is, like } = pm;
const red = (reports) => Object.keys(reports);

const fields = await matcherReports(toBeEven, {
  passes: [
    { args: [2], diag: "expected 2 not to be even", actual: 2 },
    { args: [4], diag: /odd/ },
    { args: [6], diag: expect.stringContaining("6 not"), actual: expect.any(Number) },
  ],
  fails: [
    { args: [3], diag: (text) => text.includes("3") },
    { args: [5], actual: 6 },
    { args: [7], expected: 7 },
  ],
  refuses: [
    { args: ["a"], diag: /number/ },
    { args: ["b"], diag: "no" },
  ],
});
is(red(fields), ["m passes: 4", "m fails: 5", "m fails: 7", "m refuses: 'b'"], "diag, actual and expected");
like(
  fields["m fails: 5"],
  /^expect\(5\)\.m\(\) gave the right verdict, but:\nactual differs:/,
  "say which differs",
);
const qunit = (n) => pm.withQUnit(QUnit, (q) => q.equal(n, 2, "is two"));
is(
  red(
    await assertionReports({
      assert: qunit,
      passes: [
        { args: [2], actual: 2 },
        { args: ["2"], actual: 2 },
      ],
      fails: [
        { args: [3], diag: /^is two\n/ },
        { args: [4], diag: "expected: 2\nactual: 4" },
        { args: [5], diag: /three/ },
      ],
    }),
  ),
  ["a passes: '2'", "a fails: 5"],
  "in QUnit, a pass has values too, and a message begins with the result's name",
);

doneTesting();
