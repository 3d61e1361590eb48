// Plans, and how a run is judged at its end, seen through subtests. ending.t.js has whole scripts.
import {
  bailOut,
  builder,
  context,
  doneTesting,
  fail,
  followUp,
  is,
  lineNum,
  pass,
  plan,
  runTests,
  skip,
  skipAll,
  subtest,
  testOut,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { linesOf, told } from "./support.js";

const times = (count, fn) => Array.from({ length: count }, () => fn());

// what it shows, the subtest, its verdict, and what is said at its end
const ENDINGS = [
  ["a plan that is met", () => [plan(1), pass()], true],
  ["too few", () => [plan(2), pass()], false, "Looks like you planned 2 tests but ran 1."],
  ["too many", () => [plan(1), pass(), pass()], false, "Looks like you planned 1 test but ran 2."],
  ["a failure", () => [pass(), fail()], false, "Looks like you failed 1 test of 2."],
  [
    "both",
    () => [plan(3), fail(), fail()],
    false,
    "Looks like you planned 3 tests but ran 2.",
    "Looks like you failed 2 tests of 2 run.",
  ],
  ["a plan and nothing else", () => plan(1), false, "No tests run!"],
  ["nothing", () => {}, false, "No tests run!"],
  ["doneTesting alone", () => doneTesting(), false],
  ["a TODO failure", () => todo("later", () => fail()), true],
  ["a TODO skip", () => builder.todoSkip("later"), true],
  ["a failure before a skip-all", () => [fail(), skipAll("why")], false],
];
for (const [name, fn, verdict, ...said] of ENDINGS) {
  const [result] = runTests(() => subtest("s", fn)).events;
  const summary = result.subtest.events.filter((event) => event.summary);
  is(
    [result.pass, summary],
    [verdict, said.map((message) => ({ type: "diag", message, summary: true }))],
    name,
  );
}

is(
  told(() => [pass(), doneTesting()]),
  ["ok", "plan 1"],
  "doneTesting plans what has run",
);
is(
  told(() => [pass(), doneTesting(3)]),
  ["ok", "plan 3"],
  "or what it is told",
);
is(
  told(() => [plan(1), pass(), doneTesting()]),
  ["plan 1", "ok"],
  "but not twice",
);
is(
  told(() => [plan(2), pass(), doneTesting()]),
  ["plan 2", "ok", "not ok planned to run 2 but done_testing() expects 1"],
  "a plan that disagrees fails",
);
is(
  told(() => [pass(), doneTesting(), doneTesting()]).at(-1),
  `not ok done_testing() was already called at t/core/plans.t.js line ${lineNum(-1)}`,
  "and so does a second call",
);
is(
  told(() => [skipAll("why"), pass()]),
  ["plan why"],
  "skipAll ends the callback",
);
is(
  told(() => [bailOut("why"), pass()]),
  ["bail why"],
  "and so does bailOut",
);
is(
  told(() => context().bail()),
  ["bail "],
  "which needs no reason",
);
is(
  told(() => [context().plan(2), context().doneTesting(2)]),
  ["plan 2"],
  "a context can plan",
);
is(
  told(() => context().skip()),
  ["ok # skip"],
  "and skip once, without a reason",
);
is(
  told(() => todo("later", () => skip("why", 2))),
  times(2, () => "ok # todo_skip why"),
  "a skip under a TODO",
);
is(
  told(() => todo("later", () => pass())),
  ["ok # todo later"],
  "a pass under one",
);

const caught = (fn) => {
  try {
    fn();
  } catch (error) {
    return [error.message, error.code];
  }
};
let stop;
runTests(() => (stop = caught(() => skipAll("why"))));
is(
  stop,
  ["skipAll or bailOut ended this callback. Do not catch this error.", "ERR_PROOFMARK_STOP"],
  "what unwinds",
);

const never = () => void subtest("never", () => new Promise(() => {}));
const UNAWAITED =
  "not ok an asynchronous check had not finished: It was not awaited, or it never settles. Put `await` before it.";
is(
  told(() => [never(), doneTesting()]),
  [UNAWAITED, "plan 1"],
  "doneTesting fails what is still open",
);
is(
  told(() => [never(), skipAll("why")]),
  [UNAWAITED, "plan why"],
  "and so does skipAll",
);
is(
  told(() => [followUp(() => fail()), skipAll("why")]),
  ["plan why"],
  "which drops a follow-up",
);
is(
  told(() => [followUp(() => fail()), bailOut("why")]),
  ["bail why"],
  "as a bail-out does",
);
is(
  told(() => [followUp(() => pass("last")), doneTesting()]),
  ["ok last", "plan 1"],
  "a follow-up comes before the plan",
);
is(
  linesOf(runTests(() => subtest("s", () => testOut("x"))).events[0].subtest)[0].split(":")[0],
  "not ok testTest was not called",
  "a subtest answers for its own debts",
);

refuses(() => plan(0), "The number of planned tests must be a whole number of at least 1, but got 0.");
refuses(
  () => doneTesting(-1),
  "The number given to doneTesting must be a whole number of at least 0, but got -1.",
);
refuses(
  () => context().skip("why", -1),
  "The number of tests to skip must be a whole number of at least 0, but got -1.",
);
refuses(() => [plan(2), plan(2)], "You tried to plan twice: the plan is already 1..2.");
refuses(() => [plan(2), skipAll()], "You tried to plan twice: the plan is already 1..2.", "nor skip all");
refuses(
  () => [plan(2), builder.noPlan()],
  "You tried to plan twice: the plan is already 1..2.",
  "nor no plan",
);
refuses(() => [builder.noPlan(), plan(2)], 'You tried to plan twice: the plan is already "no_plan".');

doneTesting();
