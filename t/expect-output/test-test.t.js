// Declared output is judged here by the capture layer.
import { setTimeout as sleep } from "node:timers/promises";
import {
  bailOut,
  checkTest,
  checkTests,
  defineAssertion,
  diag,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  note,
  pass,
  plan,
  runTests,
  skip,
  subtest,
  testDiag,
  testErr,
  testFail,
  testOut,
  testPass,
  testTest,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";

/** Declares and asserts in `fn`, and expects `testTest` to pass, or to fail with this report. */
const judged = defineAssertion((ctx, name, fn, report) =>
  checkTest(() => [fn(), testTest("n")], { ok: report === undefined, name: "n", diag: report ?? "" }, name),
);
const both = () => [pass("a"), pass("b")];

judged("lines as arguments", () => [testOut("ok 1 - a", "ok 2 - b"), both()]);
judged("lines in one string", () => [testOut("ok 1 - a\nok 2 - b\n"), both()]);
judged("lines in two calls", () => [testOut("ok 1 - a"), testOut("ok 2 - b"), both()]);
judged("a RegExp and a /pattern/", () => [testOut(/^ok 1/, "/OK 2 - [a-z]$/i"), both()]);
judged("testPass", () => [
  testPass("a"),
  testPass(),
  testPass("b # c\nd"),
  pass("a"),
  pass(),
  pass("b # c\nd"),
]);
judged("testErr", () => [testErr("# a", /^# b$/), diag("a\nb")]);
judged("testDiag adds the #", () => [testDiag("a\n\nb", /^c$/, "/^d/"), diag("a\n\nb\nc\nd")]);
judged("declared silence", () => testOut());
judged("colour is stripped", () => [testDiag("red"), diag("\x1b[31mred\x1b[0m")]);
judged("plans, notes and skips", () => [
  testOut("1..1", "# n", "ok 1 # skip x"),
  plan(1),
  note("n"),
  skip("x"),
]);
judged("a bail-out stays inside", () => [testOut("Bail out!  why"), bailOut("why")]);
judged("a subtest", () => [testOut("# Subtest: s", "    ok 1", "    1..1", "ok 1 - s"), subtest("s", pass)]);

for (const [name, line] of [
  ["a", "not ok 1 - a"],
  [undefined, "not ok 1"],
  ["a at b line 1.\nc", "not ok 1 - a at b line 1.\n# c"],
]) {
  judged(`testFail for the name ${JSON.stringify(name)}`, () => {
    testOut(line);
    testFail(+2);
    testDiag("why");
    fail(name, "why");
  });
}
judged("testFail for a TODO", () => {
  testOut("not ok 1 - a # TODO later", "not ok 2");
  testFail(+3);
  testDiag("why");
  testFail(+2);
  todo("later", () => fail("a", "why"));
  fail();
});
judged("a TODO's diagnostics, declared where they are printed", () => {
  testOut("not ok 1 # TODO later", /Failed \(TODO\) test/, "# why");
  testDiag("why");
  todo("later", () => fail(undefined, "why"));
  diag("why");
});
judged("testFail beside a header that is spelt out", () => {
  testOut("not ok 1 - a", "not ok 2 - b");
  testErr("#   Failed test 'a'", /at .* line/);
  testFail(+1);
  for (const name of ["a", "b"]) fail(name);
});
judged("testFail on its own line, and above it", () => {
  const failTwice = () => [testFail(), fail(), fail()];
  testFail(-1);
  testOut("not ok 1", "not ok 2");
  failTwice();
});

const report = (stream, ...lines) =>
  `${stream} is not as declared:\n  diff (- expected, + got):\n  ${lines.join("\n  ")}`;
judged(
  "another line",
  () => [testOut(/a$/, "ok 2 - c"), both()],
  report("STDOUT", "  ok 1 - a", "- ok 2 - c", "+ ok 2 - b"),
);
judged("a line too many", () => [testOut("ok 1 - a"), both()], report("STDOUT", "  ok 1 - a", "+ ok 2 - b"));
judged("a line too few", () => [testOut("ok 1", /more/), pass()], report("STDOUT", "  ok 1", "- /more/"));
judged("a part of a line", () => [testOut("ok"), pass()], report("STDOUT", "- ok", "+ ok 1"));
judged("trailing space", () => [testOut("ok 1 "), pass()], report("STDOUT", "- ok 1\\x20", "+ ok 1"));
judged("an undeclared diagnostic", () => [testOut(), diag("x")], report("STDERR", "+ # x"));
judged(
  "another diagnostic",
  () => [testDiag("x", /y/), diag("z")],
  report("STDERR", "- # x", "- # /y/", "+ # z"),
);
judged("an indented one", () => [testDiag(/x/), subtest("s", () => [diag("x"), pass()])], /STDERR/);
judged(
  "the wrong stream",
  () => [testErr("ok 1"), pass()],
  `${report("STDOUT", "+ ok 1")}\n${report("STDERR", "- ok 1")}`,
);
judged("a note is no diagnostic", () => [testDiag("x"), note("x")], /STDOUT/);
judged("nor does testErr take a TODO's", () => [testErr("# x"), todo("later", () => diag("x"))], /STDOUT/);
judged(
  "testPass and a failure",
  () => [testPass("a"), todo("x", () => fail("a"))],
  /- ok N - a\n {2}\+ not ok 1/,
);
judged(
  "testFail and a pass",
  () => [testOut("ok 1"), testFail(), pass()],
  /^STDERR.*\n.*\n {2}- # {3}Failed test at .* line \d+\.$/,
);
judged("testFail and a lookalike", () => [testFail(), diag("  Failed test x")], /STDERR/);

const offByOne = () => [testOut("not ok 1 - a"), testFail(+1), fail("a")];
const [wrong, right] = [lineNum(), lineNum(-1)].map(
  (n) => `#   at t/expect-output/test-test.t.js line ${n}.`,
);
judged(
  "testFail at the wrong line",
  offByOne,
  report("STDERR", "  #   Failed test 'a'", `- ${wrong}`, `+ ${right}`),
);

const never = defineAssertion(() => new Promise(() => {}));
judged("a check that is not awaited", () => [testOut(), never()], /^Something was left unfinished/);

const quiet = (options) => () => [testOut("x"), testErr("y"), testTest(options)];
for (const key of ["title", "name", "label"])
  checkTest(quiet({ [key]: "n" }), { name: "n" }, `a name as ${key}`);
checkTest(quiet({ skipOut: true }), { ok: false, name: "", diag: report("STDERR", "- y") }, "skipOut");
checkTest(quiet({ skipErr: true }), { ok: false, diag: report("STDOUT", "- x") }, "skipErr");
checkTest(
  () => [testOut("not ok 1"), fail(), testTest({ skipErr: true })],
  { ok: true },
  "a skipped stream may differ",
);

const declared = (line) => [testOut(line), pass(), testTest()][2];
let verdicts;
const { events } = runTests(() => (verdicts = [pass(), declared("ok 1"), declared("ok 2")]));
is(verdicts, [true, true, false], "numbering starts again, and testTest returns its verdict");
is(
  [events.length, events[2].actual, events[2].expected],
  [3, "ok 1", "ok 2"],
  "a failure carries the two texts",
);
checkTests(
  () => todo("later", () => declared("ok 1")),
  [{ actualOk: true, type: "todo", depth: null }],
  "an outer TODO stays outside",
);
await checkTest(
  async () => [testPass(), await sleep(1), pass(), testTest()],
  { ok: true },
  "a declaration spans await",
);

is(
  runJs(`testOut("not ok 1"); fail(); testTest({ skipErr: true }); doneTesting();`),
  { stdout: "ok 1\n1..1\n", stderr: "", exitCode: 0 },
  "the outer run is untouched",
);
is(
  runJs(`testOut("not ok 1");\ntestFail(+1);\nfail();\ntestTest(); doneTesting();`, {
    env: { HARNESS_ACTIVE: "1" },
  }).exitCode,
  0,
  "a harness changes nothing",
);
is(
  runJs(`plan(1); pass();\ntestErr("x");\ntestOut("y"); pass("held");`),
  {
    stdout: "1..1\nok 1\nnot ok 2 - testTest was not called\n",
    stderr: `#   Failed test 'testTest was not called'
#   at script.mjs line 2.
# The output declared at script.mjs line 2 was never checked. Call testTest after the assertion.
# It held back:
#   ok 1 - held
# Looks like you planned 1 test but ran 2.
# Looks like you failed 1 test of 2 run.
`,
    exitCode: 1,
  },
  "a declaration left open fails the run",
);
like(
  runJs(`testOut("x");`).stderr,
  /after the assertion\.\n# Tests were run/,
  "even when nothing else was said",
);
like(
  runJs(
    `testOut(); defineAssertion((ctx) => void setTimeout(() => ctx.ok(true)))(); testTest(); doneTesting();`,
  ).stdout,
  /^not ok 2 - a result arrived after/m,
  "and so does a result that comes after testTest",
);

refuses(
  testTest,
  "testTest was called with nothing declared. Call testOut, testErr or their kin before the assertion.",
);
refuses(() => [declared("ok 1"), testTest()], /nothing declared/);
refuses(
  quiet({ skipOut: true, skipErr: true }),
  "testTest was told to skip both streams, so it would compare nothing.",
);
refuses(quiet({ skip_out: true }), /^The options of testTest has the unknown key "skip_out"/);
refuses(quiet({ skipErr: "no" }), "The option skipErr must be a boolean, but got 'no'.");
refuses(() => testOut(undefined), "A line given to testOut must be a string or a RegExp, but got undefined.");
refuses(() => testErr(["a"]), "A line given to testErr must be a string or a RegExp, but got [ 'a' ].");
refuses(() => testOut(new RegExp("")), "A line given to testOut is an empty RegExp, which matches anything.");
refuses(() => testDiag(1), "A line given to testDiag must be a string or a RegExp, but got 1.");
refuses(() => testFail("+1"), "The offset given to testFail must be a whole number, but got '+1'.");
refuses(() => lineNum(0.5), "The offset given to lineNum must be a whole number, but got 0.5.");

doneTesting();
