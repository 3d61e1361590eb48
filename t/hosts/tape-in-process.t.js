// reportTo under a real harness of tape, in this process: how each test's end is checked.
import tape from "tape";
import {
  bailOut,
  builder,
  context,
  diag,
  doneTesting,
  fail,
  followUp,
  is,
  like,
  lineNum,
  note,
  pass,
  plan,
  reportTo,
  runTests,
  setHost,
  skip,
  skipAll,
  testOut,
  todo,
} from "proofmark";
import { stderrOf } from "../core/support.js";
import { refuses } from "../support/refuses.js";

/** Runs `body` as one test. Gives what tape was told, and a line for each piece. */
async function underTape(body) {
  const harness = tape.createHarness();
  const rows = [];
  harness.createStream({ objectMode: true }).on("data", (row) => rows.push(row));
  await new Promise((resolve) => {
    harness("test", async (t) => {
      reportTo(t);
      await body(t);
    }).on("end", resolve);
  });
  setHost("tap");
  const results = rows.filter((row) => typeof row === "string" || row.type === "assert");
  return { results, lines: results.map(lineOf) };
}

function lineOf(row) {
  if (typeof row === "string") return `# ${row}`;
  const { ok, name, skip, todo, error } = row;
  const said = error?.message.split("\n").slice(2).join("\n");
  return [ok ? "ok" : "not ok", name, skip && `skip ${skip}`, todo && `todo ${todo}`, said]
    .filter(Boolean)
    .join(", ");
}

const linesOf = async (body) => (await underTape(body)).lines;
const thrown = (fn) => {
  try {
    fn();
  } catch (error) {
    return `${error.name}: ${error.message.replace(/line \d+/g, "line N")}`;
  }
};

is(
  await linesOf(() => [
    pass("a # b\\"),
    fail("c", "why"),
    diag("d"),
    note("n"),
    skip("s"),
    skip(""),
    builder.todoSkip("t"),
  ]),
  [
    "ok, a \\# b\\\\",
    "not ok, c, why",
    "# d",
    "# n",
    "ok, (unnamed assert), skip s",
    "ok, (unnamed assert), skip true",
    "ok, (unnamed assert), skip t",
  ],
  "each event is handed on",
);
is(
  await linesOf(() => todo("later", () => fail("a", "why"))),
  ["not ok, a, todo later, why"],
  "a TODO failure keeps its report",
);

const [differs, plain, erring] = (await underTape(() => [is(1, 2), fail(), is(new Error(), 2)])).results;
const line = lineNum(-1);
is(
  [differs.file, differs.line, differs.at],
  [import.meta.filename, line, `"${import.meta.filename}:${line}"`],
  "a failure's place",
);
is([differs.actual, differs.expected], [1, 2], "and its values");
is(
  ["expected" in plain, "expected" in erring],
  [false, false],
  "unless it has none, or tape would print an error's stack",
);

const UNMET = "not ok, the plan was not met";
is(await linesOf(() => [plan(1), pass("a")]), ["ok, a"], "a plan that is met");
is(
  await linesOf(() => [plan(2), pass("a")]),
  ["ok, a", `${UNMET}, You planned 2 checks but ran 1.`],
  "one that is not",
);
is(await linesOf(() => doneTesting()), [`${UNMET}, No check ran before doneTesting().`], "doneTesting alone");
is((await underTape(() => plan(1))).results[0].line, lineNum(), "a plan is blamed where it was made");
is(await linesOf(() => {}), [], "a test need make no check");
like(
  (await linesOf(() => testOut("ok 1")))[0],
  /^not ok, testTest was not called/,
  "what is left open fails it",
);
is(
  await linesOf(() => followUp(() => [pass("a"), fail("b")])),
  ["ok, a", "not ok, b"],
  "a follow-up runs at its end",
);
is(await linesOf((t) => [plan(1), reportTo(t), pass("a")]), ["ok, a"], "a second reportTo changes nothing");
is(
  await linesOf((t) => [plan(1), pass("a"), t.test("inner", async () => [plan(2), pass("b")])]),
  ["ok, a", "ok, b", `${UNMET}, You planned 2 checks but ran 1.`],
  "a subtest has a plan of its own",
);

const closedContext = () => {
  let ctx;
  runTests(() => (ctx = context().snapshot()));
  return ctx;
};
const LATE = "not ok, a result arrived after its capture or test had closed, The";
const ADVICE =
  "came when nothing was left to check it.\nAwait the assertion, or return its promise from the callback.";
is(
  (await linesOf(() => [closedContext().ok(true), closedContext().ok(false, "a", "why")])).map((text) =>
    text.replace(/ at \S+ line \d+/, ""),
  ),
  [`${LATE} passing result ${ADVICE}`, `${LATE} failing result 'a' ${ADVICE}\nwhy`],
  "a result for a capture that has closed fails the test",
);

let kept;
await underTape(() => [(kept = context().snapshot()), plan(1)]);
like(
  stderrOf(() => kept.ok(true, "late")),
  /^# The passing result 'late' at /m,
  "one for a test that has failed is only shown",
);

const said = [];
for (const stop of [bailOut, skipAll]) await underTape(() => said.push(thrown(() => stop("why"))));
is(
  said,
  [
    "AssertionError: Bail out!  why",
    "UsageError: skipAll cannot skip a test under tape. Use the runner's own skip.",
  ],
  "tape can neither bail out nor skip all",
);

const STRAY =
  "UsageError: The check at t/hosts/tape-in-process.t.js line N has no running test to report to. " +
  "Call reportTo(t) first in each test, and end a test only after its checks.";
const strays = [];
await underTape((t) => [
  t.end(),
  strays.push(
    thrown(() => pass()),
    thrown(() => fail()),
  ),
]);
is(
  strays,
  [STRAY, `${STRAY}\n  Failed test at t/hosts/tape-in-process.t.js line N.`],
  "a check after the end is refused",
);

for (const wrong of [undefined, { pass() {}, fail() {}, comment() {} }])
  refuses(
    () => reportTo(wrong),
    /^The test given to reportTo must be the `t` of tape or node-tap, but got /,
    "reportTo takes no other",
  );

doneTesting();
