import {
  bailOut,
  checkTest,
  checkTests,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  isnt,
  like,
  note,
  ok,
  pass,
  plan,
  runTests,
  skip,
  skipAll,
  unlike,
} from "proofmark";
import { refuses } from "../support/refuses.js";

for (const value of [true, 1, "0", [], {}])
  checkTest(() => ok(value), { ok: true }, `ok passes ${typeof value}`);
for (const value of [false, 0, "", null, undefined, NaN, 0n])
  checkTest(() => ok(value), { ok: false }, `ok fails '${value}'`);
checkTest(() => ok(0, "n", "one", "two"), { name: "n", diag: "one\ntwo" }, "ok's diagnostics");
checkTest(() => ok(1, "n", "one"), { diag: "" }, "are for failures only");
checkTest(() => pass("n"), { ok: true, name: "n" }, "pass");
checkTest(() => fail("n", "why"), { ok: false, name: "n", diag: "why" }, "fail");

checkTest(() => is([1, { a: 2 }], [1, { a: 2 }], "n"), { ok: true, name: "n" }, "is is deep");
checkTest(() => is(1, "1"), { ok: false, diag: "         got: 1\n    expected: '1'" }, "and strict");
checkTest(() => isnt(1, "1", "n"), { ok: true, name: "n" }, "isnt");
checkTest(
  () => isnt([1], [1]),
  { ok: false, diag: "         got: [ 1 ]\n    expected: anything else" },
  "isnt says no",
);

checkTest(() => like("abc", /B/i, "n"), { ok: true, name: "n" }, "like");
checkTest(() => like("abc", "/B/i"), { ok: true }, "like with a /pattern/ string");
checkTest(
  () => like("abc", /x/),
  { ok: false, diag: `${" ".repeat(18)}'abc'\n    doesn't match /x/` },
  "like says no",
);
checkTest(() => unlike("abc", /x/, "n"), { ok: true, name: "n" }, "unlike");
checkTest(
  () => unlike("abc", /b/),
  { ok: false, diag: `${" ".repeat(18)}'abc'\n          matches /b/` },
  "unlike says no",
);
checkTest(() => like(undefined, /undefined/), { ok: false, diag: /is not a string/ }, "like wants a string");
checkTest(() => unlike(undefined, /x/), { ok: false, diag: /is not a string/ }, "and so does unlike");
const global = /a/g;
checkTests(
  () => [like("a", global), like("a", global)],
  [{ ok: true }, { ok: true }],
  "a global RegExp keeps no state",
);

let verdicts;
runTests(
  () => (verdicts = [ok("x"), ok(0), pass(), fail(), is(1, 1), isnt(1, 1), like("a", /a/), diag("x")]),
);
is(verdicts, [true, false, true, false, true, false, true, false], "each returns its verdict");

const skipped = { ok: true, type: "skip", reason: "why" };
checkTest(() => skip("why"), skipped, "skip");
checkTests(() => skip("why", 2), [skipped, skipped], "skip with a count");

expectOutput(() => [note("a", 1), diag("b", 2)], { out: "# a1", err: "# b2" }, "note and diag");
expectOutput(() => [plan(1), pass(), doneTesting(1)], { out: ["1..1", "ok 1"] }, "plan");
expectOutput(() => [skipAll(), fail()], { out: "1..0 # SKIP" }, "skipAll leaves the callback");
expectOutput(() => [bailOut("a\nb"), fail()], { out: ["Bail out!  a", "# b"] }, "and so does bailOut");
expectOutput(() => pass("a\\b # c"), { out: "ok 1 - a\\\\b \\# c" }, "a backslash and a hash are escaped");

refuses(
  () => ok(Promise.resolve(false)),
  "ok() was given a promise, which is always truthy. Await it first: ok(await value).",
);
refuses(() => ok({ then() {} }), /Await it first/);
refuses(() => ok("name", true), "A test's name must be a string, but got true.");
refuses(() => like("abc", "abc"), `The pattern must be a RegExp or a "/pattern/" string, but got 'abc'.`);
refuses(() => like("abc", "/(/"), /The pattern must be/);
refuses(() => plan(0), "The number of planned tests must be a whole number of at least 1, but got 0.");
refuses(() => plan("2"), /must be a whole number/);
refuses(() => [plan(1), plan(2)], "You tried to plan twice: the plan is already 1..1.");
refuses(() => [plan(1), skipAll("why")], /plan twice/);
refuses(
  () => doneTesting(1.5),
  "The number given to doneTesting must be a whole number of at least 0, but got 1.5.",
);
refuses(
  () => skip("why", -1),
  "The number of tests to skip must be a whole number of at least 0, but got -1.",
);

doneTesting();
