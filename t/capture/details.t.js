// The finer points of a mismatch report.
import assert from "node:assert";
import {
  checkTest,
  checkTests,
  cmpResult,
  diag,
  doneTesting,
  fail,
  is,
  like,
  note,
  ok,
  pass,
  runTests,
} from "proofmark";
import { withEnv } from "../support/env.js";
import { refuses } from "../support/refuses.js";

const reportOn = (fn, expected) => runTests(() => checkTest(fn, expected)).results[0].diag;
const blamesItself = () => ok(true);

refuses(() => checkTest(1, { ok: true }), "The callback given to checkTest must be a function, but got 1.");
like(
  reportOn(() => [note("first"), blamesItself()], { ok: true }),
  /^depth differs/,
  "a note before the result does not put off the check of depth",
);
like(
  reportOn(() => [note("first"), diag("early"), pass()], { ok: true }),
  /^Premature diagnostics/,
  "nor does it hide a premature diagnostic",
);
checkTests(
  () => [pass(), diag("late")],
  [{ diag: "late" }],
  "a diagnostic after the result is not premature",
);

const [passed] = runTests(() => pass()).results;
for (const type of ["skip", "todo_skip", "unknown"])
  is(runTests(() => cmpResult(passed, { type })).results[0].ok, false, `the type ${type} may be expected`);

is(
  reportOn(() => fail("a", "said"), { ok: true, diag: /other/ }),
  "ok differs:\n       got: false\n  expected: true\ndiag differs:\n       got: 'said' (4 characters)\n  expected: /other/",
  "what the result said is shown once",
);
is(
  reportOn(() => pass(), { ok: new Function("return   0") }).split("\n")[2],
  "  expected: function anonymous( ) { return 0 }",
  "a predicate is shown on one line",
);
is(
  runTests(() => checkTests(() => [pass("a"), pass()], [{ ok: false, name: /b/ }, { ok: true }])).results[0]
    .diag,
  [
    "result 1 'a':",
    "  ok differs:",
    "         got: true",
    "    expected: false",
    "  name differs:",
    "         got: 'a' (1 character)",
    "    expected: /b/",
  ].join("\n"),
  "each difference of one result has its own lines",
);

const UNSET = {
  TESTTESTERCOLOUR: undefined,
  TESTTESTERCOLOR: undefined,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
};
const rawReport = (env) =>
  withEnv(
    { ...UNSET, ...env },
    () => runTests(() => checkTest(() => pass("a"), { name: "b" })).events[0].diag,
  );
for (const [env, coloured] of [
  [{}, false],
  [{ TESTTESTERCOLOUR: "1" }, true],
  [{ TESTTESTERCOLOR: "1" }, true],
  [{ FORCE_COLOR: "1" }, true],
  [{ FORCE_COLOR: "1", TESTTESTERCOLOR: "0" }, false],
]) {
  is((await rawReport(env)).includes("\x1b["), coloured, `colour under ${JSON.stringify(env)}`);
}
like(
  await withEnv({ TESTTESTERSPACE: "1" }, () => reportOn(() => pass("a b"), { name: /c/ })),
  /got: 'a\\x20b'/,
  "TESTTESTERSPACE is read when the report is made",
);

const deeper = () => assert.fail("no");
checkTest(
  () => [note("first"), deeper()],
  { ok: false },
  "a note does not shift the depths: a library's own place is not held to 1",
);

const long = `${"a".repeat(50)}\n${"b".repeat(50)}`;
like(
  runTests(() => checkTest(() => fail("n", long), { diag: /c/ })).results[0].diag,
  /^ {7}got: 'a+\\n' \+\n {12}'b+'/m,
  "a text of several lines is aligned",
);

doneTesting();
