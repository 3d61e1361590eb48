import { expect as chai } from "chai";
import { expect } from "expect";
import { fn } from "jest-mock";
import { doneTesting, is, like, testAssertion, testMatcher } from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";
import { CASES, resultsOf, toBeEven } from "./support.js";

const matcher = (table) => () => testMatcher({ toBeEven }, { expect, ...table });
const assert = () => true;
const make = () => [2];

refuses(matcher({}), 'The table of toBeEven is empty. Give it "passes" and "fails".');
refuses(matcher({ ...CASES, fails: [] }), /"fails" must be a list of at least one case/);
refuses(matcher({ ...CASES, refuses: undefined }), /"refuses" must be a list/);
refuses(matcher({ passes: [[2]] }), /has no "fails", which the audit needs/);
refuses(matcher({ ...CASES, fail: [[3]] }), /has the unknown key "fail"/);
refuses(matcher({ ...CASES, assert }), /has the unknown key "assert"/);
refuses(matcher({ ...CASES, fails: [3] }), /^The case fails\[0\] must be an argument list/);
refuses(
  matcher({ ...CASES, fails: [{ args: [3], message: "x" }] }),
  /fails\[0\] has the unknown key "message"/,
);
refuses(matcher({ ...CASES, fails: [{ args: [3], diag: undefined }] }), /"diag"/);
refuses(matcher({ ...CASES, fails: [{ args: [3], name: " " }] }), /"name" of fails\[0\]/);
refuses(matcher({ ...CASES, skip: ["nonsense"], audit: false }), /A rule to skip/);
refuses(matcher({ ...CASES, agreesWith: assert, audit: false }), /would check nothing/);
refuses(matcher({ ...CASES, color: true }), /nothing would check the colours/);
for (const key of ["snapshot", "color", "audit", "asymmetric", "subject", "test", "expect"])
  refuses(matcher({ ...CASES, [key]: 1 }), new RegExp(`option "${key}" must be`));

refuses(matcher({ ...CASES, returns: "data" }), /has the unknown key "returns"/);
refuses(() => testAssertion("a", { assert, ...CASES, returns: "value" }), /returns must be "data"/);
refuses(() => testAssertion("a", { assert, ...CASES, name: 1 }), /name must be a string/);
refuses(matcher({ ...CASES, test: () => assert }), /returned a function, as test\.each does/);

refuses(() => testMatcher({ toBeEven }, CASES), /found no global expect\(\)/);
refuses(matcher({ ...CASES, expect: chai }), /has no extend\(\)\. For chai and others, use testAssertion/);
for (const given of [toBeEven, "toBeEven", {}, [toBeEven], { toBeEven, assert }, null])
  refuses(() => testMatcher(given, { ...CASES, expect }), /an object with one matcher/);
refuses(
  () => testMatcher({ toBeOdd: undefined }, CASES),
  "The matcher toBeOdd must be a function, but got undefined.",
);
refuses(() => testMatcher({ toBeEven }), /^The table of testMatcher must be an object/);
refuses(() => testAssertion({ assert, ...CASES }), /must be a name for its tests/);
refuses(() => testMatcher({ toBeEven }, { ...CASES, expect }, { snapshot: true }), /would ignore the last/);
refuses(() => testAssertion("a", { assert, ...CASES }, { snapshot: true }), /would ignore the last/);
refuses(() => testAssertion("a", CASES), /option "assert" must be a function/);
refuses(
  () => testAssertion("a", { assert, ...CASES, passes: [{ args: [2], diag: "x" }] }),
  /nothing fails for it/,
);

refuses(
  matcher({ ...CASES, passes: [[2], [4], [2]] }),
  "The cases passes[0] and passes[2] have the same arguments: 2. Remove one.",
);
refuses(
  matcher({ ...CASES, fails: [{ args: [2], name: "two" }] }),
  /passes\[0\] and fails\[0\] have the same arg/,
);
refuses(matcher({ ...CASES, passes: [[{ a: [1] }], [{ a: [1] }]] }), /same arguments.*or name them/);
refuses(matcher({ ...CASES, passes: [make, make] }), /have the same function/);
refuses(
  matcher({ ...CASES, passes: [2, 4].map((n) => ({ args: [n], name: "x" })) }),
  /have the same name, "x"/,
);

const titles = async (table) =>
  Object.keys(await resultsOf(() => testAssertion("a", { assert, audit: false, ...table })));
const item = {};
is(
  await titles({
    passes: [[item, item], [item, {}], { args: [{}, {}], name: "x" }],
    fails: [[{}, {}], [0], [-0]],
  }),
  ["a passes: {}, {}", "a passes: {}, {} (2)", "a passes: x", "a fails: {}, {}", "a fails: 0", "a fails: -0"],
  "cases that only look alike are allowed, and their titles differ",
);
is(
  await titles({ passes: [[], make, [new Error("x")], [Promise.resolve()], { args: [1], name: "a\nb" }] }),
  ["no arguments", "case 2", "Error: x", "[Promise]", "a\\u000ab"].map((name) => `a passes: ${name}`),
  "a title is one line, with nothing that changes between runs",
);
is(await titles({ passes: [[`${process.cwd()}/a`]] }), ["a passes: '<cwd>/a'"], "or between checkouts");
const long = await titles({ passes: ["a", "b"].map((end) => ["x".repeat(500) + end]), fails: [[fn()]] });
is([long.length, long.every(({ length }) => length < 130)], [3, true], "and is short");

const table = `testAssertion("a", { assert: (n) => n === 2, passes: [[2]], fails: [[3]], audit: false })`;
is(
  runJs(`await ${table}; doneTesting();`).stdout,
  "ok 1 - a passes: 2\nok 2 - a fails: 3\n1..2\n",
  "in a script",
);
const unawaited = runJs(`${table}; doneTesting();`);
like(
  `${unawaited.exitCode > 0} ${unawaited.stderr}`,
  /^true [^]*Put `await` before it/,
  "it must be awaited",
);
const noTest = runJs(`(await import("node:test")).test("first", () => {}); ${table};`);
like(
  `${noTest.exitCode > 0} ${noTest.stdout}${noTest.stderr}`,
  /^true [^]*found no global test\(\)/,
  "under a runner it needs test",
);

doneTesting();
