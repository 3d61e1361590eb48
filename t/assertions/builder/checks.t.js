// The builder's assertions, as a library would wrap them, under the three layers and the audit.
import {
  auditOk,
  builder,
  checkTest,
  checkTests,
  defineAssertion,
  defineOperator,
  doneTesting,
  expectOutput,
  is,
  lineNum,
  runTests,
  testDiag,
  testFail,
  testOut,
  testscriptOk,
  testTest,
} from "proofmark";
import { refuses } from "../../support/refuses.js";

const tool =
  (method) =>
  (...args) =>
    builder[method](...args);
const [ok, isEq, isntEq, isNum, isntNum, like, unlike, cmpOk] =
  "ok isEq isntEq isNum isntNum like unlike cmpOk".split(" ").map(tool);
const differs = (got, expected) => `         got: ${got}\n    expected: ${expected}`;
const same = {};
const hostile = { toString: () => missing(), valueOf: () => missing() }; // eslint-disable-line no-undef

// Each row: the tool, its arguments, and the diagnostic if it is to fail.
const rows = [
  [ok, ["yes"]],
  [ok, [0], ""],
  [isEq, [1n, "1"]],
  [isEq, [new URL("a:b"), "a:b"]],
  [isEq, [same, same]],
  [isEq, [null, null]],
  [isEq, [hostile, hostile]],
  [isEq, ["[object Object]", "[object Object]"]],
  [isEq, [null, undefined], differs("null", "undefined")],
  [isEq, [null, "null"], differs("null", "'null'")],
  [isEq, [{ a: 1 }, { b: 2 }], differs("{ a: 1 }", "{ b: 2 }")],
  [
    isEq,
    [
      [[1], 2],
      [1, [2]],
    ],
    differs("[ [ 1 ], 2 ]", "[ 1, [ 2 ] ]"),
  ],
  [isEq, [{}, {}], `${differs("{}", "{}")}\n    They only look alike. Compare their insides with is().`],
  [isEq, [Symbol("a"), "Symbol(a)"], differs("Symbol(a)", "'Symbol(a)'")],
  [isEq, [Math.max, String(Math.max)], /^ {9}got: \[Function: max]\n/],
  [isntEq, ["1.0", 1]],
  [isntEq, [1, "1"], differs("'1'", "anything else")],
  [isNum, [" 10 ", 10n]],
  [isNum, [true, 1]],
  [isNum, [new Date(5), 5]],
  [isNum, [0, -0]],
  [isNum, [NaN, NaN], differs("NaN", "NaN")],
  [isNum, [null, 0], differs("null", "0")],
  [isNum, [0, undefined], differs("0", "undefined")],
  [isNum, [null, undefined], differs("null", "undefined")],
  [isNum, ["abc", 0], "    'abc' is not a number"],
  [isNum, [0, " "], "    ' ' is not a number"],
  [isNum, [[], 0], "    [] is not a number"],
  [isNum, [hostile, 0], /is not a number$/],
  [isntNum, ["9007199254740993", 9007199254740992]],
  [isntNum, ["1.0", 1], differs("1", "anything else")],
  [isntNum, ["abc", 1], "    'abc' is not a number"],
  [like, [42, /^4/]],
  [like, ["a/b", "m!A/B!i"]],
  [like, ["a", /b/], `${" ".repeat(18)}'a'\n    doesn't match /b/`],
  [like, ["a", "a"], "    'a' doesn't look much like a regex to me."],
  [unlike, ["a", "/b/"]],
  [unlike, ["a", /a/], `${" ".repeat(18)}'a'\n          matches /a/`],
  [unlike, [undefined, /a/], `${" ".repeat(18)}undefined\n    is not a string`],
  [cmpOk, [1, "<", 2]],
  [cmpOk, [2, "<", 1], "    2\n        <\n    1"],
];
for (const [index, [check, args, diag]] of rows.entries()) {
  let verdict;
  const expected = { ok: diag === undefined, name: "n", diag: diag ?? "", line: lineNum(+1) };
  checkTest(() => (verdict = check(...args, "n")), expected, `row ${index + 1}`);
  is(verdict, expected.ok, "and returns that verdict");
}

checkTest(() => ok(false, "n", ["one", "two"]), { ok: false, diag: "one\ntwo" }, "ok takes a diagnostic");
const comparisons = runTests(() => [isEq(1, 2), isNum("1", 2), isntEq(1, 1), isntNum(1, 1)]).events;
is(
  comparisons.map(({ actual, expected }) => [actual, expected]),
  [
    ["1", "2"],
    ["1", 2],
    [undefined, undefined],
    [undefined, undefined],
  ],
  "a runner gets the two values, where they should have been equal",
);
is(["/a/i", "m,a,i", /a/i].map(builder.maybeRegex), [/a/i, /a/i, /a/i], "maybeRegex knows three forms");
is(["a", "/(/", "xm,a,", 1, undefined].map(builder.maybeRegex), Array(5).fill(undefined), "and no other");

const undefine = defineOperator("divides", (got, expected) => expected % got === 0);
checkTests(
  () => [cmpOk(2, "divides", 4), cmpOk(3, "divides", 4)],
  [{ ok: true }, { ok: false }],
  "one table",
);
undefine();
refuses(() => cmpOk(1, "=", 1), /^The operator must be one of ===/);
refuses(() => ok(Promise.resolve()), /^ok\(\) was given a promise/);

checkTests(
  () => [tool("skip")("why"), tool("todoSkip")("later")],
  [
    { ok: true, actualOk: true, type: "skip", reason: "why" },
    { ok: true, actualOk: false, type: "todo_skip", reason: "later" },
  ],
  "skips",
);

// Levels.
const inner = () => builder.ok(false);
const outer = () => inner();
function atLevel(level, fn) {
  builder.level(level);
  try {
    return fn();
  } finally {
    builder.level(1);
  }
}
is(builder.level(), 1, "the level starts at 1");
checkTest(() => outer(), { ok: false, depth: 2 }, "one level blames the helper's caller");
atLevel(2, () => checkTest(() => outer(), { ok: false, line: lineNum() }, "two blame the next one"));
atLevel(0, () => checkTest(() => builder.ok(0), { ok: false, line: lineNum() }, "none blames the call"));
const wrapped = defineAssertion(() => outer());
checkTest(() => wrapped(), { ok: false, line: lineNum() }, "defineAssertion needs no level");
is(tool("caller")(), { file: import.meta.filename, line: lineNum() }, "caller is that place");
refuses(() => builder.level(-1), "The level must be a whole number of at least 0, but got -1.");

const isEven = (n, name) => builder.ok(n % 2 === 0, name) || builder.diag(n, " is odd");
testOut("not ok 1 - three");
testFail(+2);
testDiag("3 is odd");
isEven(3, "three");
testTest("declared output");

expectOutput(
  () => [
    builder.useNumbers(false),
    builder.noHeader(true),
    builder.plan({ tests: 1 }),
    isEven(2),
    builder.note("n"),
  ],
  { out: ["ok", "# n"] },
  "settings hold inside expectOutput",
);
is([builder.useNumbers(), builder.noHeader()], [true, false], "and stay there");

await testscriptOk(
  `import { builder } from "proofmark";
  const isEven = (n, name) => builder.isNum(n % 2, 0, name);
  wantTest("pass", "two"); isEven(2, "two");
  wantTest("fail", "three", ...failDiag("three", { line: 4 }), "#          got: 1", "#     expected: 0"); isEven(3, "three");`,
  2,
  "a script",
);

// The audit calls each tool from `assert`, which is the place that it must blame.
const audits = {
  ok: { assert: (got) => ok(got, "n", "it is falsy"), passes: [[1]], fails: [[0]] },
  isEq: {
    assert: (a, b) => isEq(a, b),
    negated: (a, b) => isntEq(a, b),
    passes: [[1, "1"]],
    fails: [["a", "b"]],
  },
  isNum: {
    assert: (a, b) => isNum(a, b),
    negated: (a, b) => isntNum(a, b),
    passes: [[1, "1.0"]],
    fails: [[1, 2]],
  },
  like: {
    assert: (a, b) => like(a, b),
    negated: (a, b) => unlike(a, b),
    passes: [["a", /a/g]],
    fails: [["b", /a/g]],
  },
  cmpOk: { assert: (a, b) => cmpOk(a, "<", b), passes: [[1, 2]], fails: [[2, 1]] },
};
for (const [name, spec] of Object.entries(audits)) await auditOk(spec, `the audit of ${name}`);

doneTesting();
