// What the report of a wrong case says, and what a wrong table is told.
import { expect } from "expect";
import * as pm from "proofmark";
import { refuses } from "../support/refuses.js";
import { throwing } from "../support/throwing.js";
import { assertionReports, CASES, matcherReports, resultsOf, toBeEven } from "./support.js";

const { doneTesting, is, like, testAssertion, testMatcher } = pm;
const only = async (reports) => Object.values(await reports).join("\n");
const ofPassing = (assert) => only(assertionReports({ assert, passes: [[1]] }));

is(
  await only(assertionReports({ assert: () => true, negated: () => true, passes: [[1, 2]] })),
  "negated(1, 2) passed, but should fail.\nThe plain and the negated form both passed. " +
    "Negate exactly once: expect() inverts `pass` itself, and chai does so in this.assert().",
  "a report names the form that went wrong, with its arguments",
);
like(
  await only(matcherReports(toBeEven, { passes: [[3, 4, 5]] })),
  /^expect\(3\)\.m\(4, 5\) failed/,
  "a matcher's arguments stand as users write them",
);
like(await only(matcherReports(() => toBeEven(3), { passes: [[]] })), /^expect\(\)\.m\(\) failed/, "or none");
is(
  await ofPassing(() => ({ pass: false, message: () => "a\n\nb  \nc" })),
  "assert(1) failed, but should pass:\n  a\n\n  b\n  c",
  "a quoted message has no spaces at the ends of its lines",
);
is(
  await ofPassing(() => (pm.pass("first"), pm.fail("second"))),
  "assert(1) failed, but should pass:\n  second",
  "of several results, those that failed are named",
);
is(
  await only(assertionReports({ assert: () => (pm.pass(), pm.diag("fine"), true), fails: [[1]] })),
  "assert(1) passed, but should fail.",
  "what a pass says is not quoted",
);
like(await ofPassing(() => pm.bailOut("stop")), /^assert\(1\) bailed out, but should pass/, "a bail-out");
like(
  await ofPassing(() => void pm.subtest("s", () => new Promise(() => {}))),
  /^assert\(1\) left a check unfinished, but should pass/,
  "a check that is left running",
);
like(await ofPassing(() => (pm.skip("why"), null.x)), /^assert\(1\) crashed/, "a crash after a skip");
like(
  await only(assertionReports({ assert: () => false, fails: [{ args: [1], actual: 1 }] })),
  /The result has no actual and expected values\.$/,
  "a failure that carries no values",
);
like(
  await only(
    matcherReports(
      function (n) {
        return this.isNot ? toBeEven(n) : toBeEven(1);
      },
      { refuses: [["2"]] },
    ),
  ),
  /^expect\('2'\)\.m\(\) failed, but should refuse its arguments:\n {2}expected 1 to be even$/m,
  "a failure beside a refusal is quoted",
);

const asymmetrically = (behave) =>
  function (n) {
    return this.promise === undefined ? behave() : toBeEven(n);
  };
is(
  await only(
    matcherReports(
      asymmetrically(() => toBeEven(1)),
      { passes: [[2, 3, 4]] },
    ),
  ),
  `Used asymmetrically, the matcher does not give the same verdict.
expect([2]).toEqual([expect.m(3, 4)]) failed, but should pass.
Its \`this\` has fewer fields there. If it is not meant for such use, set asymmetric: false.`,
  "another verdict in asymmetric use",
);
like(
  await only(matcherReports(asymmetrically(throwing(new TypeError("no promise"))), { passes: [[2]] })),
  /^expect\(\[2\]\)\.toEqual\(\[expect\.m\(\)\]\) refused its arguments:\n {2}no promise$/m,
  "a refusal there is quoted",
);
const waitsIfNegated = function (n) {
  return this.isNot ? Promise.resolve(toBeEven(n)) : toBeEven(n);
};
is(await matcherReports(waitsIfNegated), {}, "a matcher that waits in one form is not used asymmetrically");

const assert = () => true;
const table = (fields) => () => testAssertion("a", { assert, ...CASES, ...fields });
const named = (name, args) => ({ name, args });
refuses(table({ snapshot: "" }), /option "snapshot" must be true, false or a path/);
refuses(table({ fails: [named(" ", [3])] }), /"name" of fails\[0\] must be a text/);
refuses(table({ fails: [] }), /^testAssertion's "fails" must be a list/);
refuses(table({ fails: "cases" }), /but got 'cases'/);
refuses(table({ fails: [{ args: [3], actual: undefined }] }), /"actual"/);
refuses(table({ passes: [[], []] }), /have the same arguments: none\./);
refuses(() => testAssertion(1, { assert, ...CASES }), /^The first argument of testAssertion must be/);
refuses(() => testMatcher("a", { expect, ...CASES }), /^The first argument of testMatcher must be/);
refuses(() => testMatcher({ toBeEven }, { expect, ...CASES, negated: assert }), /unknown key "negated"/);

const titles = async (passes) => Object.keys(await resultsOf(table({ passes, fails: [[0]], audit: false })));
is(
  await titles([named("one", [{}]), named("two", [{}]), [], () => []]),
  ["a passes: one", "a passes: two", "a passes: no arguments", "a passes: case 4", "a fails: 0"],
  "cases that print alike may differ in their names, or in being made by a function",
);
const unreadable = () => Object.defineProperty({}, "a", { enumerable: true, get: throwing(new Error("no")) });
is((await titles([[unreadable()], [unreadable()]])).length, 3, "cases that cannot be compared are allowed");

doneTesting();
