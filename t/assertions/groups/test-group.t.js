import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import {
  adapt,
  auditOk,
  bailOut,
  checkTest,
  context,
  defineAssertion,
  diag,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  listen,
  note,
  ok,
  pass,
  plan,
  runTests,
  skip,
  skipAll,
  subtest,
  testErr,
  testFail,
  testGroup,
  testOut,
  testscriptOk,
  testTest,
  todo,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";

const FILE = "t/assertions/groups/test-group.t.js";
const EMPTY = "  The group is empty: no check reported a result. Another library's assertion needs adapt().";
const group = (fn, expected, name) => checkTest(() => testGroup("g", fn), { name: "g", ...expected }, name);
const never = defineAssertion(() => new Promise(() => {}));
const inner = () => fail("inner", "why");
const INNER = `    Failed test 'inner'\n    at ${FILE} line ${lineNum(-1)}.\n  why`;
const boom = () => assert.fail(new TypeError("boom"));
const THREW = `  The group threw TypeError: boom\n    at ${FILE} line ${lineNum(-1)}`;
const startsWith = (text) => (given) => given.startsWith(text);

group(() => [pass(), pass()], { ok: true, type: "", diag: "" }, "many passes are one");
group(
  () => [inner(), pass(), inner()],
  { ok: false, diag: `${INNER}\n${INNER}` },
  "each failure has its place",
);
await group(async () => [pass(), await sleep(1), inner()], { ok: false, diag: INNER }, "it awaits");
group(() => {}, { ok: false, diag: EMPTY }, "an empty group fails");
group(() => assert.ok(true), { ok: false, diag: EMPTY }, "a silent assertion does not fill it");
group(
  adapt(() => assert.ok(true)),
  { ok: true },
  "unless it is adapted",
);
group(
  () => [pass(), never(), boom()],
  { ok: false, diag: startsWith(THREW) },
  "a throw fails it, and ends there",
);
await group(
  async () => [inner(), boom()],
  { ok: false, diag: startsWith(`${INNER}\n${THREW}`) },
  "so does a rejection",
);
group(
  () => [pass(), assert.equal(1, 2)],
  { ok: false, diag: /threw AssertionError/ },
  "and another library's failure",
);
group(
  () => void never(),
  { ok: false, diag: /had not finished'\n.*\n.*await.*$/ },
  "and a check that is not awaited",
);
group(
  () => [plan(2), pass()],
  { ok: false, diag: "  The group planned 2 tests but ran 1." },
  "and an unmet plan",
);
group(() => [pass(), doneTesting(1)], { ok: true }, "a plan that is met stays inside");
group(
  () => [pass(), todo("later", inner)],
  { ok: true, type: "", diag: "" },
  "a TODO failure does not fail it",
);
group(() => [skip("a"), pass()], { ok: true, type: "" }, "a skip among passes is a pass");
group(() => [skip("a"), skip("b")], { ok: true, type: "skip", reason: "a" }, "nothing but skips is a skip");
group(() => [skip("a"), boom()], { ok: false, type: "" }, "but not if it throws");
group(() => [skipAll("why"), fail()], { ok: true, type: "skip", reason: "why" }, "skipAll skips it");
group(() => [inner(), skipAll("why")], { ok: false, type: "", diag: INNER }, "but not after a failure");
checkTest(
  () => todo("later", () => testGroup("g", inner)),
  { actualOk: false, type: "todo", diag: INNER },
  "under a TODO",
);

const nested = () => [testGroup("fine", pass), testGroup("middle", inner)];
const MIDDLE = `    Failed test 'middle'\n    at ${FILE} line ${lineNum(-1)}.`;
group(nested, { ok: false, diag: `${MIDDLE}\n${INNER.replace(/^/gm, "  ")}` }, "groups nest");

let verdicts;
await runTests(async () => {
  const late = (ms, check) => testGroup("g", async () => [await sleep(ms), check()]);
  verdicts = [
    testGroup("g", pass),
    testGroup("g", fail),
    ...(await Promise.all([late(9, pass), late(1, fail)])),
  ];
});
is(verdicts, [true, false, true, false], "it returns its verdict, and concurrent groups do not mix");

const talk = () => [diag("d"), note("n"), todo("later", () => diag("t")), context().emit("mine", 1)];
const eventsOf = (fn) =>
  runTests(() => testGroup("g", fn)).events.map((event) => event.message ?? event.diag ?? event.type);
is(
  eventsOf(() => [talk(), pass()]),
  ["", "d", "n", "t", "mine"],
  "a group that passes loses no message",
);
is(
  eventsOf(() => [talk(), inner()]),
  [`  d\n${INNER}`, "n", "t", "mine"],
  "one that fails has diagnostics in its report",
);
is(
  eventsOf(() => subtest("s", () => [pass(), diag("d")])),
  ["", "d"],
  "a subtest's messages come out too",
);
is(
  eventsOf(() => todo("later", () => subtest("s", () => [fail(), diag("d")]))),
  [""],
  "but not a TODO one's",
);

const heard = [];
runTests(() => [listen(({ name }) => heard.push(name)), testGroup("g", () => pass("inner"))]);
is(heard, ["g"], "a listener hears one result");

const { events } = runTests(() => [testGroup("a", () => testGroup("b", () => bailOut("why"))), fail()]);
is(events, [{ type: "bail", reason: "why" }], "a bail-out goes up through every group");
like(
  runJs(
    `testGroup("g", () => [pass(), setTimeout(() => fail("late"))]); setTimeout(() => doneTesting(), 20);`,
  ).stdout,
  /^ok 1 - g\nnot ok 2 - a result arrived after/,
  "a result that comes too late fails the run",
);
is(
  runJs(`dieOnFail(); testGroup("g", () => [fail(), console.log("# on")]); pass();`).stdout,
  "# on\nnot ok 1 - g\n",
  "dieOnFail stops after the group, not inside it",
);

refuses(
  () => testGroup("g", () => [pass(), plan("x")]),
  /^The number of planned/,
  "a usage error is no failure",
);
refuses(() => testGroup(pass), /^A group's name must be a string, but got \[Function/);
refuses(() => testGroup("g"), "The callback given to testGroup must be a function, but got undefined.");

testOut("not ok 1 - g");
testFail(+2);
testErr(...INNER.split("\n").map((line) => `# ${line}`));
testGroup("g", inner);
testTest("the declared output of a failure");

await testscriptOk(
  `import { fail, pass, skipNextTest, testGroup, todo } from "proofmark";
  wantTest("pass", "good");
  testGroup("good", () => [pass(), pass()]);
  wantTest("fail", "bad", ...failDiag("bad", { line: 6 }), ...failDiag("inner", { inGroup: true, line: 7 }),
    "#   why", ...failDiag(undefined, { inGroup: true, line: 8 }));
  testGroup("bad", () => {
    fail("inner", "why");
    fail();
  });
  wantTest("todo", "later", ...failDiag("later"), ...failDiag("two\\nlines", { inGroup: true }));
  todo("why", () => testGroup("later", () => fail("two\\nlines")));
  wantTest("skip", "why");
  skipNextTest("why");
  testGroup("skipped", fail);`,
  4,
  "failDiag matches an inner failure",
);

await auditOk({
  assert: (fn) => testGroup("g", fn),
  passes: [[() => ok(true)], [async () => ok(await true)]],
  fails: [[inner], [async () => inner()], [() => {}], [boom]],
});

doneTesting();
