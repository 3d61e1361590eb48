// What an assertion's call keeps: its place, its debts, and results that come too late.
import {
  checkTest,
  context,
  defineAssertion,
  diag,
  doneTesting,
  fail,
  is,
  lineNum,
  listen,
  note,
  ok,
  pass,
  runTests,
  subtest,
  testWrap,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { thrownBy } from "../support/throwing.js";
import { told } from "./support.js";

/** The lines that the results of `fn` blame when they go to the host, which asks for no place by itself. */
async function blamed(fn) {
  const lines = [];
  const stop = listen((event) => lines.push(event.line));
  await fn();
  stop();
  return lines;
}

const again = defineAssertion((ctx, depth) =>
  depth === 0 ? ctx.ok(true, "from within itself") : again(depth - 1),
);
is(await blamed(() => again(2)), [lineNum()], "an assertion that calls itself blames its first caller");
const outer = defineAssertion(() => pass("from another"));
is(await blamed(() => outer()), [lineNum()], "as does one that calls another");
const waits = defineAssertion(async (ctx) => [
  ctx.note("waiting"),
  await null,
  ctx.ok(true, "after an await"),
]);
is((await blamed(() => waits())).at(-1), lineNum(), "one that has spoken, and waits");
let kept;
const keeps = defineAssertion((ctx) => void (kept = ctx));
is(
  await blamed(() => [keeps(), kept.ok(true, "from a kept context")]),
  [lineNum(-1)],
  "one that keeps its context",
);
const invokes = defineAssertion((ctx, fn) => ctx.invoke(fn) && ctx.ok(true, "after a callback"));
is(
  runTests(() => invokes(() => context().ok(true))).results.length,
  2,
  "a callback's results are reported too",
);

for (const verdict of [true, false]) {
  refuses(
    () => defineAssertion(() => verdict)(),
    `An assertion returned ${verdict} but reported nothing. Return ctx.ok(...) from its body.`,
  );
}
is(
  told(() => defineAssertion((ctx) => ctx.diag("why"))()),
  ["diag why"],
  "a diagnostic is a report",
);
for (const type of ["result", "diag", "note", "plan", "bail", "", 7]) {
  refuses(
    () => context().emit(type),
    /^The type given to emit must be a name of your own, not one of result, diag, note, plan, bail, but got /,
    `emit refuses ${type}`,
  );
}
is(
  runTests(() => [pass(), context().ok(true, "a", "why", { actual: 1, expected: 1 })]).events.map(
    ({ diag, actual }) => [diag, actual],
  ),
  [
    ["", undefined],
    ["", undefined],
  ],
  "a pass keeps neither words nor values",
);
is(
  told(() => [diag(), note(), diag("a", 1), note("b", 2)]),
  ["diag a1", "note b2"],
  "a message is its parts, and no parts make none",
);
is(
  runTests(() => [diag("a"), todo("t", () => diag("b"))]).events.map(({ todo }) => todo),
  [undefined, true],
  "one under a TODO is marked",
);
is(
  told(() => [ok(1, 7), ok(0), ok(null), ok("a"), ok({})]),
  ["ok 7", "not ok", "not ok", "ok", "ok"],
  "truth",
);
const hostile = new Proxy({}, { get: () => null.x });
is(
  told(() => ok(hostile)),
  ["ok"],
  "an object that throws when it is read is still true",
);

const UNAWAITED = "an asynchronous check had not finished";
const inside = testWrap(() =>
  subtest("a", () => [diag("said"), subtest("b", () => [pass("fine"), fail("c", "why"), fail()])]),
)();
const place = `at t/core/calls.t.js line ${lineNum(-2)}.`;
is(
  inside.diag.split("\n"),
  [
    "said",
    "  Failed test 'b'",
    `  ${place}`,
    "    Failed test 'c'",
    `    ${place}`,
    "  why",
    `    Failed test ${place}`,
    "  Looks like you failed 2 tests of 3.",
    "Looks like you failed 1 test of 1.",
  ],
  "a report has each failure and diagnostic, with a subtest's indented",
);

const never = defineAssertion(() => new Promise(() => {}));
const unfinished = (fn) => runTests(() => checkTest(fn, { ok: true })).results[0].diag.split("\n")[1];
is(
  unfinished(() => void [pass(), never()]),
  `  Failed test '${UNAWAITED}'`,
  "a check that is left open fails",
);
is(
  unfinished(() => void [pass(), runTests(() => void never())]),
  `  Failed test '${UNAWAITED}'`,
  "also from a capture within",
);
const quick = defineAssertion(async (ctx) => ctx.note("done"));
await checkTest(
  async () => {
    let waiting;
    runTests(() => void (waiting = quick()));
    await waiting;
    pass();
  },
  { ok: true },
  "unless it ends in time",
);

let closed;
runTests(() => (closed = context().snapshot()));
is(
  await thrownBy(() => closed.bail("why")),
  "Error: Bail out! why",
  "a bail-out after its capture has closed throws",
);
is(
  told(() => closed.diag("late")),
  [],
  "a diagnostic is dropped",
);

doneTesting();
