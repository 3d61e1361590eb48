// dieOnFail, bailOnFail, restoreFail and explain.
import {
  checkTests,
  dieOnFail,
  doneTesting,
  expectOutput,
  explain,
  fail,
  is,
  like,
  runTests,
  testscriptOk,
} from "proofmark";
import { runJs } from "../../support/script.js";
import { lines } from "./support.js";

const EVEN = `const isEven = defineAssertion((ctx, n) => ctx.ok(n % 2 === 0, "even") || ctx.diag(n + " is odd"));`;
const BAILED = "Bail out!  Stopped after the failure at script.mjs line 1.";
const brief = (source, env) => {
  const { stdout, exitCode } = runJs(EVEN + source, { env });
  return [stdout, exitCode];
};

const died = runJs(
  `${EVEN} dieOnFail(); plan(3); isEven(2);\ntry { isEven(3); console.log("next"); } finally { console.log("tidy"); }`,
);
is(
  [died.stdout, died.exitCode],
  [lines("1..3", "ok 1 - even", "not ok 2 - even", "tidy"), 255],
  "dieOnFail stops, and `finally` runs",
);
like(
  died.stderr,
  /^# {3}Failed test 'even'\n# {3}at script.mjs line 2.\n# 3 is odd\n# Looks like your test exited with 255 just after 2.\n/,
  "after the diagnostics",
);
like(
  died.stderr,
  /\nError: Stopped after the failure at script.mjs line 2, as dieOnFail or DIE_ON_FAIL asks.\n {4}at .*script.mjs:2:/,
  "at the caller's line",
);
is(
  runJs(`${EVEN} bailOnFail(); isEven(3); console.log("next");`),
  {
    stdout: lines("not ok 1 - even", BAILED),
    stderr: lines("#   Failed test 'even'", "#   at script.mjs line 1.", "# 3 is odd"),
    exitCode: 255,
  },
  "bailOnFail bails out after them",
);

const TWO = "fail(); fail(); doneTesting();";
const [goesOn, dies, bails] = [
  [lines("not ok 1", "not ok 2", "1..2"), 2],
  ["not ok 1\n", 255],
  [lines("not ok 1", BAILED), 255],
];
is(brief(TWO, { DIE_ON_FAIL: "1" }), dies, "DIE_ON_FAIL");
is(brief(TWO, { BAIL_ON_FAIL: "1", DIE_ON_FAIL: "1" }), bails, "BAIL_ON_FAIL, which comes first");
is(brief(TWO, { BAIL_ON_FAIL: "0", DIE_ON_FAIL: "" }), goesOn, "0 and nothing mean off");
is(brief(`dieOnFail(); ${TWO}`, { BAIL_ON_FAIL: "1" }), dies, "a call overrides them");
is(brief(`dieOnFail(); restoreFail(); ${TWO}`, { BAIL_ON_FAIL: "1" }), goesOn, "and so does restoreFail");
is(brief(`runTests(dieOnFail); ${TWO}`), goesOn, "a call inside a capture stays there");
is(brief(`dieOnFail(); diesOk(() => fail()); fail();`), dies, "diesOk does not take the stop for its error");
is(brief(`bailOnFail(); builder.ok(0); fail();`), bails, "the builder stops");
is(
  brief(`dieOnFail(); await defineAssertion(async (ctx) => { await 0; ctx.ok(0); })(); fail();`),
  dies,
  "an async assertion stops",
);

const spared = `todo("t", () => [fail(), subtest("s", () => fail())]); builder.todoSkip(); runTests(() => subtest("s", () => fail()));
  testWrap(fail)(); captureBuilder().ok(0); testOut("not ok 1"); fail(); testTest({ skipErr: true }); doneTesting();`;
for (const mode of ["dieOnFail", "bailOnFail"])
  is(brief(`${mode}(); ${spared}`)[1], 0, `${mode} spares TODO and captured failures`);
checkTests(
  () => [dieOnFail(), fail(), fail()],
  [{ ok: false }, { ok: false }],
  "even where the capture asked for it",
);

is(
  brief(`dieOnFail(); testGroup("g", () => [fail(), console.log("next")]); fail();`),
  [lines("next", "not ok 1 - g"), 255],
  "a group stops when it has run",
);

const SUBTEST = `subtest("s", () => { fail(); console.log("next"); }); console.log("next");`;
is(
  brief(`dieOnFail(); ${SUBTEST}`),
  [lines("# Subtest: s", "    not ok 1", "not ok 1 - s"), 255],
  "a subtest dies at once",
);
is(
  brief(`bailOnFail(); ${SUBTEST}`),
  [lines("# Subtest: s", "    not ok 1", BAILED), 255],
  "or bails out at once",
);
is(
  brief(`subtest("s", () => { dieOnFail(); pass(); }); fail(); fail(); doneTesting();`)[1],
  2,
  "a call inside a subtest holds for that one",
);
like(
  runJs(`dieOnFail(); defineAssertion((ctx) => { ctx.ok(0); throw new Error("its own"); })();`).stderr,
  /Error: its own/,
  "an assertion's own error is not replaced",
);

const verbose = (value, fn) => {
  const before = process.env.TEST_VERBOSE ?? "";
  process.env.TEST_VERBOSE = value;
  try {
    return fn();
  } finally {
    process.env.TEST_VERBOSE = before;
  }
};
is(
  verbose("0", () => runTests(() => explain("quiet")).events),
  [],
  "explain says nothing by default",
);
verbose("1", () =>
  expectOutput(
    () => explain("got ", { a: [1] }, "of ", 2, " or ", null, "."),
    { out: ["# got { a: [ 1 ] }", "# of 2 or null."] },
    "and a note when verbose",
  ),
);
await testscriptOk(
  `import { explain, pass } from "proofmark";
  wantTest("pass", "a", "# Set(1) { 1 }"); pass("a"); explain(new Set([1]));`,
  1,
  "in a script",
  { env: { TEST_VERBOSE: "1" } },
);

is(
  brief(
    `dieOnFail(); testGroup("g", () => subtest("s", () => [fail(), console.log("# went on")])); fail();`,
  )[0].match(/^# went on|^not ok .*/gm),
  ["# went on", "not ok 1 - g"],
  "a group runs to its end, and stops by its one result",
);
is(
  brief(`bailOnFail(); defineAssertion((ctx) => [ctx.ok(0), ctx.ok(0)])(); fail();`),
  [lines("not ok 1", "not ok 2", BAILED), 255],
  "two failures of one assertion bail out once",
);

doneTesting();
