import { emitWarning } from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import {
  auditAssertion,
  auditOk,
  checkTest,
  checkTests,
  dies,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  ok,
  runTests,
  skipAll,
  testDiag,
  testFail,
  testOut,
  testscriptOk,
  testTest,
  throwsOk,
  warningIs,
  warningLike,
  warningsAre,
  warningsLike,
} from "proofmark";
import sinon from "sinon";
import { runJs } from "../../support/script.js";

const methods = () => [console.warn, process.emitWarning, process.nextTick];
const originals = methods();
const quiet = () => {};
const after = (ms, text) => async () => [await sleep(ms), console.warn(text), process.emitWarning(text)];

let verdicts;
await runTests(async () => {
  verdicts = [warningIs(quiet), warningIs(quiet, "a"), await warningsAre(after(1, "a"), ["a", "a"])];
});
is(verdicts, [true, false, true], "it returns its verdict, through a promise if need be");
await checkTest(() => warningIs(after(1, "a"), undefined), { ok: false, line: lineNum() }, "it awaits");

const inner = () => fail("inner");
const line = lineNum(-1);
checkTests(() => warningIs(inner), [{ ok: false, line }, { ok: true }], "a check inside keeps its line");

const error = new Error("boom");
const crash = () => {
  console.warn("a");
  throw error;
};
const crashed = runTests(() => ok(dies(() => warningIs(crash, "a")) === error));
is(
  crashed.results.map((result) => result.ok),
  [true],
  "a throw goes on, with no result",
);
is(await dies(() => warningIs(async () => crash(), "a")), error, "and so does a rejection");
is(runTests(() => warningIs(() => skipAll("why"))).results, [], "skipAll leaves it");
is(methods(), originals, "the methods are back after each");

await Promise.all([
  warningsAre(after(20, "slow"), ["slow", "slow"], "concurrent calls"),
  warningsAre(after(1, "quick"), ["quick", "quick"], "do not mix,"),
  warningsAre(after(40, "last"), ["last", "last"], "in whatever order they end"),
]);
is(methods(), originals, "and the last of them puts the methods back");

const nested = () => [console.warn("a"), warningIs(() => console.warn("b"), "b"), console.warn("c")];
warningsAre(nested, ["a", "c"], "an inner call keeps its own warnings");
const unfinished = async () => [warningIs(() => void after(1, "late")()), await sleep(30)];
await warningsAre(unfinished, ["late", "late"], "and leaves those that come too late to the outer call");

warningIs(() => emitWarning("a", "T", "C"), { carped: "a", category: "C" }, "a named import is caught");
warningLike(() => emitWarning("a"), `/catching.t.js line ${lineNum()}/`, "with its place");
let ticked = false;
warningIs(
  () =>
    process.nextTick(function task() {
      ticked = true;
    }, error),
  undefined,
  "another tick is no warning",
);
await sleep(1);
ok(ticked, "and it runs");

for (const args of [[1], ["a", 1], ["a", null], ["a", []], ["a", "T", 1], ["a", { code: 1 }]]) {
  const invalid = () => process.emitWarning(...args);
  throwsOk(() => warningIs(invalid, "a"), /must be of type/, `Node still refuses ${JSON.stringify(args)}`);
}

const spy = sinon.stub(console, "warn");
warningIs(() => console.warn.callCount === 0 && console.warn("a"), "a", "a spy still looks like one");
ok(console.warn === spy && spy.notCalled, "it sees no caught warning, and is put back");
spy.restore();

let stub;
warningIs(() => void (stub = sinon.stub(console, "warn")));
ok(console.warn === stub, "what the callback put there stays");
stub.restore();
warningIs(() => console.warn("a"), "a", "and the leftover is used again");
is(methods(), originals, "and then removed");

is(
  runJs(`const slow = warningIs(() => new Promise((done) => setTimeout(done, 50)), undefined, "slow");
    warningIs(() => void setTimeout(() => console.warn("late")), undefined, "quick");
    console.warn("outside"); await slow; doneTesting();`),
  { stdout: "ok 1 - quick\nok 2 - slow\n1..2\n", stderr: "outside\nlate\n", exitCode: 0 },
  "a warning from outside, or one that comes too late, is printed and counts for no other call",
);
for (const flag of ["--no-deprecation", "--throw-deprecation"]) {
  is(
    runJs(`warningIs(() => process.emitWarning("a", "DeprecationWarning"), "a"); doneTesting();`, {
      flags: [flag],
    }),
    { stdout: "ok 1\n1..1\n", stderr: "", exitCode: 0 },
    `${flag} changes nothing`,
  );
}
like(
  runJs(`Object.freeze(console); warningIs(() => {});`).stderr,
  /UsageError: Warnings cannot be caught, because the method warn cannot be replaced\.\n/,
  "a frozen console is no pass",
);

testOut("not ok 1 - none came");
testFail(+2);
testDiag("    Warning 1 did not come.", "    found no warning", "    expected 1 warning:", "      1. /a/");
warningLike(quiet, /a/, "none came");
testTest("the declared output of a failure");

await testscriptOk(
  `import { warningIs, warningsAre } from "proofmark";
  wantTest("pass", "both");
  warningsAre(() => [console.warn("a"), process.emitWarning("b")], ["a", { carped: "b" }], "both");
  wantTest("fail", "none", ...failDiag("none", { line: 6 }), "#     Warning 1 was not expected.",
    "#     found 1 warning:", /^# {7}1\\. 'a' from console.warn at .+ line 6$/, "#     expected no warning");
  warningIs(() => console.warn("a"), undefined, "none");`,
  2,
  "in a script, no caught warning is printed",
);

const a = () => console.warn("a");
for (const [tool, right, wrong] of [
  [warningIs, "a", "b"],
  [warningsAre, ["a"], []],
  [warningLike, /^a/, { carped: /a/ }],
  [warningsLike, [/^a/], [/a/, /a/]],
]) {
  const fails = [
    [a, wrong],
    [after(1, "c"), right],
  ];
  await auditOk({ assert: (fn, expected) => tool(fn, expected), passes: [[a, right]], fails });
}
const noisy = (n) => (warningIs(a, "a"), console.warn("noise"), n === 1);
const { findings } = await auditAssertion({ assert: noisy, passes: [[1]], fails: [[2]] });
is(
  findings.filter(({ rule }) => rule === "noise").length,
  1,
  "the audit still hears what comes after a call",
);
is(methods(), originals, "and both put the methods back");

doneTesting();
