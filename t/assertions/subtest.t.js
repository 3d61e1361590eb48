import { setTimeout as sleep } from "node:timers/promises";
import {
  bailOut,
  checkTest,
  checkTests,
  defineAssertion,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  like,
  lineNum,
  note,
  pass,
  runTests,
  skipAll,
  subtest,
  testOut,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";

const inner = () => fail("inner", "why");
const failed = { ok: false, name: "inner", diag: "why", depth: 1, line: lineNum(-1) };
checkTest(() => subtest("s", inner), { ok: false, name: "s", diag: "", subtests: [failed] }, "a failure");
checkTest(() => subtest("s", inner), { line: lineNum() }, "blames the call of subtest");
checkTest(() => subtest("s", () => todo("later", inner)), { ok: true }, "a TODO failure inside passes");
checkTest(
  () => subtest("s", () => {}),
  { ok: false, name: 'No tests run for subtest "s"' },
  "an empty subtest fails",
);
checkTest(
  () => subtest("s", () => skipAll("why")),
  { ok: true, type: "skip", reason: "why" },
  "skipAll skips it",
);
checkTest(
  () => subtest("s", () => [fail(), skipAll("why")]),
  { ok: false, type: "" },
  "but not after a failure",
);
checkTest(
  () => subtest("s", () => [pass(), testOut("x")]),
  { ok: false },
  "a declaration left open fails it",
);
const never = defineAssertion(() => new Promise(() => {}));
checkTest(
  () => subtest("s", () => void [pass(), never()]),
  { ok: false },
  "and so does a check that is not awaited",
);

let verdicts;
await runTests(async () => {
  verdicts = [subtest("s", pass), subtest("s", fail), await subtest("s", async () => pass())];
});
is(verdicts, [true, false, true], "it returns its verdict, through a promise if need be");

const error = new TypeError("boom");
const { results } = runTests(() => {
  try {
    subtest("s", () => {
      pass();
      never();
      throw error;
    });
  } catch (thrown) {
    is(thrown, error);
  }
});
is(
  results.map(({ ok }) => ok),
  [false, true],
  "a subtest that throws fails, and the error goes on",
);
like(
  results[0].diag,
  /^The subtest threw TypeError: boom\n {2}at t\/assertions\/subtest.t.js line \d+$/,
  "with the error",
);

const { events } = runTests(() => [subtest("a", () => subtest("b", () => bailOut("why"))), fail()]);
is(events, [{ type: "bail", reason: "why" }], "a bail-out goes up through every subtest");

const after = (ms, name) =>
  subtest(name, async () => [note("start"), await sleep(ms), pass(name), diag(name)]);
await expectOutput(
  async () => {
    const both = Promise.all([after(30, "slow"), after(1, "quick")]);
    note("between");
    pass("outer");
    await both;
  },
  {
    out: `# Subtest: slow
    # start
    ok 1 - slow
    1..1
ok 1 - slow
# between
ok 2 - outer
# Subtest: quick
    # start
    ok 1 - quick
    1..1
ok 3 - quick`,
    err: ["    # slow", "    # quick"],
  },
  "subtests side by side print one after the other",
);

is(
  runJs(`subtest("s", () => new Promise(() => pass("in"))); pass("held"); bailOut("why");`).stdout,
  "# Subtest: s\n    ok 1 - in\nok 1 - held\nBail out!  why\n",
  "a bail-out does not wait for a running subtest",
);
like(
  runJs(`subtest("s", () => new Promise(() => pass("in"))); pass("held"); doneTesting();`).stdout,
  /^# Subtest: s\n {4}ok 1 - in\nok 1 - held\nnot ok 2 - an asynchronous check had not finished\n1\.\.2\n$/,
  "what was held for a subtest that never ends is printed",
);

const marked = (reason) => ({ ok: true, actualOk: false, type: "todo", reason });
checkTests(
  () => [todo("a", () => [fail(), todo("b", fail), fail()]), fail()],
  [{ ...marked("a"), depth: null }, { ...marked("b"), depth: null }, marked("a"), { ok: false, type: "" }],
  "TODOs nest and end",
);
await checkTests(
  async () => {
    const pending = todo("a", async () => [await sleep(1), fail()]);
    fail();
    await pending;
  },
  [{ type: "" }, marked("a")],
  "a TODO follows await, and covers nothing else",
);
is(
  todo("a", () => runTests(fail).results[0].type),
  "",
  "a TODO does not reach into a capture",
);

refuses(() => subtest(1, pass), "A subtest's name must be a string, but got 1.");
refuses(() => subtest("s"), "The callback given to subtest must be a function, but got undefined.");
refuses(() => todo(1, pass), "The reason given to todo must be a string, but got 1.");
refuses(() => todo("why", "x"), "The callback given to todo must be a function, but got 'x'.");

doneTesting();
