import { setTimeout as sleep } from "node:timers/promises";
import {
  checkTest,
  checkTests,
  doneTesting,
  fail,
  is,
  like,
  ok,
  pass,
  runTests,
  skipAll,
  skipNextTest,
  subtest,
  testGroup,
  todo,
  use,
  warningIs,
  wrapNextGroup,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";

const neverRun = () => process.exit(9);
const skipped = { ok: true, type: "skip", reason: "why", name: "a" };
const ran = { ok: true, type: "" };

checkTests(
  () => [skipNextTest("why"), pass(), testGroup("a", neverRun), testGroup("b", pass)],
  [ran, skipped, ran],
  "skipNextTest skips one group, and nothing else",
);
checkTest(() => [skipNextTest(), testGroup("a", neverRun)], { ...skipped, reason: "" }, "it needs no reason");
let verdicts;
runTests(
  () => (verdicts = [neverRun, async () => neverRun()].map((fn) => (skipNextTest(), testGroup("a", fn)))),
);
is(
  [verdicts[0], await verdicts[1].then(String)],
  [true, "true"],
  "a skipped async group still gives a promise",
);

runTests(() => skipNextTest("why"));
checkTest(() => testGroup("a", pass), ran, "a skip that no group takes stays in its capture");
checkTests(
  () => [
    testGroup("a", () => [pass(), skipNextTest()]),
    subtest("b", () => [pass(), skipNextTest()]),
    testGroup("c", pass),
  ],
  [ran, ran, ran],
  "or in its group or subtest",
);
checkTests(
  () => [skipNextTest("why"), checkTest(() => testGroup("inner", pass), ran), testGroup("a", neverRun)],
  [ran, skipped],
  "and it reaches into no capture",
);

const steps = [];
const logging = (label) => (run, name) => [steps.push(`${label} ${name}`), run(), steps.push(`/${label}`)];
runTests(() => {
  wrapNextGroup(logging("outer"));
  wrapNextGroup(logging("inner"));
  testGroup("a", () => [steps.push("body"), testGroup("nested", pass)]);
  testGroup("b", pass);
});
is(
  steps,
  ["outer a", "inner a", "body", "/inner", "/outer"],
  "wrappers nest in their order, round one group",
);

const wrapped = (wrapper, fn, expected, name) =>
  checkTest(() => (wrapNextGroup(wrapper), testGroup("g", fn)), expected, name);
const boom = () => JSON.parse("{");
const slow = async () => [await sleep(1), pass()];
const swallow = (run) => {
  try {
    run();
  } catch {
    pass();
  }
};
wrapped(
  (run) => [run(), fail("mine")],
  pass,
  { ok: false, diag: /Failed test 'mine'/ },
  "a wrapper's checks count",
);
await wrapped(async (run) => [await run(), pass()], slow, ran, "it may await");
wrapped((run) => todo("later", run), fail, ran, "its TODO holds");
wrapped((run) => subtest("s", run), pass, ran, "it may use a subtest");
wrapped(() => skipAll("why"), neverRun, { type: "skip", reason: "why" }, "it may skip the group");
wrapped(boom, pass, { ok: false, diag: /^ {2}The group threw SyntaxError/ }, "its throw fails the group");
wrapped(swallow, boom, { ok: false, diag: /^ {2}The group threw SyntaxError/ }, "it cannot hide a throw");
wrapped(
  (run) => [pass(), run(), pass()],
  () => {},
  { ok: false, diag: /is empty/ },
  "nor fill an empty group",
);
wrapped((run) => runTests(run), fail, { ok: false, diag: /is empty/ }, "nor pass by keeping the results");
wrapped(
  () => pass(),
  neverRun,
  { ok: false, diag: "  A wrapper did not run the group. It must call the function that it is given." },
  "nor leave it out",
);
wrapped(
  (run) => void run(),
  () => new Promise(() => pass()),
  { ok: false, diag: "  A wrapper did not wait for the group. It must await run(), or return it." },
  "nor end it early",
);
checkTest(
  () => [wrapNextGroup(neverRun), skipNextTest("why"), testGroup("a", neverRun)],
  skipped,
  "a skipped group uses its wrappers up",
);

const quietGroups = () => () => wrapNextGroup((run) => warningIs(run, undefined, "quiet"));
const noisy = async () => [await sleep(1), console.warn("a"), pass()];
await checkTest(
  async () => [use(quietGroups)(), await testGroup("g", noisy)],
  { ok: false, diag: /'quiet'/ },
  "a plugin",
);

const forgotten = runJs(`runTests(() => wrapNextGroup(() => fail()));\ntestGroup("g", pass); doneTesting();`);
is(
  forgotten.stdout,
  "ok 1 - g\nnot ok 2 - no group followed wrapNextGroup\n1..2\n",
  "a wrapper that no group takes fails the run",
);
like(
  forgotten.stderr,
  /line 1\.\n# The wrapper never ran\. Call testGroup after it, in the same test, capture or group\.\n/,
  "and says so at its line",
);
ok(
  !runTests(() => testGroup("g", () => [pass(), wrapNextGroup(neverRun)])).results[0].ok,
  "or fails its group",
);

refuses(() => skipNextTest(true), "The reason given to skipNextTest must be a string, but got true.");
refuses(() => wrapNextGroup(), "The wrapper given to wrapNextGroup must be a function, but got undefined.");

doneTesting();
