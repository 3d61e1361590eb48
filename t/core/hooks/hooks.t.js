// munge and listen, snapshots, and users' events.
import {
  adapt,
  checkTest,
  checkTests,
  context,
  defineAssertion,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  lineNum,
  listen,
  munge,
  ok,
  pass,
  runTests,
  skip,
  subtest,
  testOut,
  testscriptOk,
  testTest,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";

const onResults = (fn) => (event, info) => (event.type === "result" ? fn(event, info) : undefined);
const suffix = (text) => munge(onResults((result) => (result.name += text)));
const inside = (fn) => {
  const seen = [];
  runTests(() => fn(seen));
  return seen;
};

checkTests(
  () => {
    const remove = suffix("!");
    munge(onResults((result) => ({ ...result, name: `${result.name}?` })));
    pass("a");
    remove();
    remove();
    pass("b");
  },
  [{ name: "a!?" }, { name: "b?" }],
  "mungers change or replace an event, in order, until they are removed",
);
is(
  inside((seen) => {
    munge(onResults((result) => (result.pass = false)));
    seen.push(pass());
  }),
  [false],
  "an assertion returns the munged verdict",
);
const stripped = runTests(() => {
  munge((event) => void delete event.actual);
  is(1, 2);
});
ok(!("actual" in stripped.events[0]), "a munger may delete a field");
is(
  inside((seen) => {
    const remove = listen((event) => seen.push(event.name ?? event.type));
    suffix("!");
    pass("a");
    diag("d");
    doneTesting();
    remove();
    pass("b");
  }),
  ["a!", "diag", "plan"],
  "a listener sees each event after the mungers, until it is removed",
);
is(
  inside((seen) => {
    const hear = (who) =>
      listen(onResults(({ name }, { nesting }) => seen.push(`${who} ${name} ${nesting}`)));
    hear("outer");
    subtest("s", () => [hear("inner"), subtest("t", () => pass("a"))]);
    runTests(() => pass("captured"));
    adapt(() => pass("adapted"))();
  }),
  ["outer a 2", "inner a 1", "outer t 1", "inner t 0", "outer s 0", "outer adapted 0"],
  "hooks reach into subtests, but not out of them, nor into captures",
);
checkTests(
  () => [listen(() => pass("echo")), pass("a")],
  [{ name: "a" }, { name: "echo", depth: null }],
  "a hook is not called for its own events",
);

for (const hook of [munge, listen]) {
  const heard = [];
  const { results } = runTests(() => {
    hook((event) => {
      if (hook === munge) event.pass = true;
      throw new Error("broken");
    });
    listen((event) => heard.push(event.name));
    try {
      fail("kept");
    } catch (error) {
      heard.push(error.message);
    }
  });
  is(
    [results.map(({ ok }) => ok), heard],
    [[false], ["kept", "broken"]],
    `an error in ${hook.name} goes on, and loses no event`,
  );
}

const munged = (fn) => () => [munge(fn), pass()];
refuses(
  munged(() => null),
  'What a munger gives back must be an event of the same type, "result", but got null.',
);
refuses(
  munged((event) => (event.type = "note")),
  /^What a munger gives back must be an event of the same type/,
);
refuses(
  munged((event) => (event.pass = "no")),
  "A munged result's pass must be a boolean, but got 'no'.",
);
refuses(
  munged((event) => (event.directive = "TODO")),
  `A munged result's directive must be "", "skip", "todo" or "todo_skip", but got 'TODO'.`,
);
for (const field of ["name", "reason", "diag"])
  refuses(
    munged((event) => (event[field] = 1)),
    `A munged result's ${field} must be a string, but got 1.`,
  );
refuses(
  munged(() => Promise.resolve()),
  "A munger returned a promise, but an event cannot wait. It must not be async.",
);
refuses(
  () => munge(async () => {}),
  "The callback given to munge must not be async, since nothing can wait for it.",
);
refuses(() => munge(), "The callback given to munge must be a function, but got undefined.");
refuses(() => listen("x"), "The callback given to listen must be a function, but got 'x'.");

testOut("ok 1 - a!", "ok 2 # skip why");
munge(onResults((result) => result.name && (result.name += "!")));
pass("a");
skip("why");
testTest("a hook inside a declaration");
checkTest(() => pass("a"), { name: "a" }, "stays there");

await testscriptOk(
  `import { fail, listen, munge, note, pass } from "proofmark";
  listen((event) => event.pass && note("line ", event.line));
  wantTest("pass", "a", "# line 3"); pass("a");
  munge((event) => event.type === "result" ? { ...event, diag: event.diag.replace("hunter2", "***") } : event);
  wantTest("fail", "b", ...failDiag("b"), "# ***"); fail("b", "hunter2");`,
  2,
  "in a script, where a hook is told the place of a pass",
);
is(
  runJs(`munge((event) => { if (event.pass) event.pass = false; }); pass(); doneTesting();`).exitCode,
  1,
  "the munged verdict counts",
);
is(
  runJs(`listen(() => {}); munge(() => {}); process.exitCode = 3;`),
  { stdout: "", stderr: "", exitCode: 3 },
  "a hook alone begins no run",
);

// Snapshots.
const watch = defineAssertion((ctx) => [ctx.ok(true, "now"), ctx.snapshot()][1]);
const later = (snapshot) => snapshot.ok(false, "later");
checkTests(
  () => {
    const snapshot = watch();
    runTests(() => later(snapshot));
  },
  [{ name: "now" }, { ok: false, name: "later", line: lineNum(-3) }],
  "a snapshot keeps its place and its run",
);
is(
  runJs(`const keep = defineAssertion((ctx) => { ctx.ok(true); return ctx.snapshot(); });
    const kept = keep();
    setTimeout(() => [kept.ok(false), doneTesting()]);`).stderr.split("\n")[0],
  "#   Failed test at script.mjs line 2.",
  "also where the assertion's pass needed no place",
);

// Users' events.
const timed = defineAssertion((ctx, ms) => [ctx.emit("timing", { ms }), ctx.ok(true)][1]);
const { events, results } = runTests(() => timed(5));
is(
  events[0],
  { type: "timing", data: { ms: 5 }, file: import.meta.filename, line: lineNum(-3) },
  "an event of the user's type",
);
is(results.length, 1, "is no result");
expectOutput(
  () => subtest("s", () => timed(5)),
  { out: ["# Subtest: s", "    ok 1", "    1..1", "ok 1 - s"] },
  "and prints nothing",
);
is(
  inside((seen) => [
    munge((event) => event.data && void event.data.ms++),
    listen(({ data }) => seen.push(data)),
    timed(5),
  ]),
  [{ ms: 6 }, undefined],
  "hooks see it",
);
for (const [type, shown] of [
  ["result", "'result'"],
  ["", "''"],
  [{}, "{}"],
])
  refuses(
    () => context().emit(type),
    `The type given to emit must be a name of your own, not one of result, diag, note, plan, bail, but got ${shown}.`,
  );
refuses(
  () => defineAssertion((ctx) => ctx.emit("timing") ?? true)(),
  /^An assertion returned true but reported nothing/,
);

doneTesting();
