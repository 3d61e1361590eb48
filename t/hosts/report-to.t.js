// tape and node-tap as the outer runner.
import { doneTesting, is, isnt, like, reportTo, subtest, testWrap } from "proofmark";
import { parseTap } from "proofmark/tap";
import { Parser } from "tap-parser";
import { runNode } from "../support/runners.js";
import { fixture, lineOf } from "./support.js";

const outline = (stdout) => stdout.match(/^ *((not )?ok .*?|1\.\.\d+|Bail out!.*)(?=( # time=.*)?$)/gm);
const yamlOf = (stdout, name) =>
  Parser.parse(stdout, { flat: true }).find(
    ([type, point]) => type === "assert" && point.name.endsWith(name),
  )[1].diag;
const strayLines = (stdout) => Parser.parse(stdout).filter(([type, text]) => type === "extra" && text.trim());

subtest("tape", () => {
  const { exitCode, stdout, stderr } = runNode([fixture("tape.js")]);
  is([exitCode, stderr, strayLines(stdout)], [1, "", []], "it fails, and prints only TAP");
  is(outline(stdout), [
    "ok 1 tape's own",
    "ok 2 layer 1",
    "ok 3 layer 2",
    "ok 4 layer 3",
    "ok 5 (unnamed assert) # SKIP not here",
    "not ok 6 unfinished # TODO later",
    "ok 7 a subtest",
    "not ok 8 one \\# TODO is two",
    "not ok 9 an error",
    "ok 10 inside",
    "not ok 11 the plan was not met",
    "not ok 12 testTest was not called",
    "not ok 13 heard",
    "1..13",
  ]);
  is(parseTap(stdout).plan.count, 13, "our parser agrees");
  like(stdout, /^# a word$/m, "a diagnostic is a comment");
  const marks = {
    "is two": "is",
    "an error": "error",
    "not met": "plan",
    "not called": "open",
    heard: "heard",
  };
  for (const [name, mark] of Object.entries(marks)) {
    const line = lineOf("tape.js", mark);
    const { at, stack } = yamlOf(stdout, name);
    is(at, `${process.cwd()}/${fixture("tape.js")}:${line}`, `${name}: the place`);
    like(
      stack,
      new RegExp(`^AssertionError: Failed test '.*'\n  at \\S+ line ${line}\\.`),
      `${name}: the report`,
    );
  }
  const { actual, expected } = yamlOf(stdout, "is two");
  is([actual, expected], [1, 2], "the two values");
});

subtest("node-tap, with concurrent subtests", () => {
  const { exitCode, stdout, stderr } = runNode([fixture("node-tap.js")]);
  is([exitCode, stderr, strayLines(stdout)], [1, "", []], "it fails, and prints only TAP");
  const open = `at ${fixture("node-tap.js")} line ${lineOf("node-tap.js", "open")}`;
  is(outline(stdout), [
    "    ok 1 - layer 2",
    "    ok 2 - layer 1",
    "    ok 3 - layer 3",
    "    ok 4 - (unnamed test) # SKIP not here",
    "    not ok 5 - unfinished # TODO later",
    "    1..5",
    "ok 1 - passing",
    "    not ok 1 - one \\# TODO is two",
    "    1..1",
    "not ok 2 - failing",
    "        ok 1 - in slow",
    "        1..1",
    "    ok 1 - slow",
    "        ok 1 - in forgetting",
    "        1..1",
    "    not ok 2 - forgetting",
    `    not ok 3 - Failed test 'testTest was not called'   ${open}. The output declared ${open} was never checked. Call testTest after the assertion.`,
    "    ok 4 - in parent",
    "    1..4",
    "not ok 3 - parent",
    "1..3",
  ]);
  const line = lineOf("node-tap.js", "is");
  const { at, report, diff } = yamlOf(stdout, "is two");
  is([at.fileName, at.lineNumber], [fixture("node-tap.js"), line], "the place");
  like(
    report,
    new RegExp(`^Failed test .*\n  at \\S+ line ${line}\\.\n +got: 1\n +expected: 2\n$`),
    "the report",
  );
  like(diff, /^-2\n\+1$/m, "node-tap's own diff");
  like(stdout, /^ {4}# a word$/m, "a diagnostic is a comment");
});

subtest("one call on node-tap's root", () => {
  const { exitCode, stdout } = runNode([fixture("tap-root.js")]);
  is(exitCode, 1);
  is(outline(stdout).slice(0, 5), [
    "ok 1 - at the top",
    "    ok 1 - in first",
    "    1..1",
    "ok 2 - first",
    "    Bail out! no database",
  ]);
});

subtest("bailOut under tape", () => {
  const source = `const { bailOut, reportTo } = require("proofmark");
    require("tape")("t", async (t) => { reportTo(t); bailOut("no database"); t.pass("went on"); });`;
  const { exitCode, stdout } = runNode(["-e", source]);
  is([exitCode, outline(stdout)], [1, ["not ok 1 AssertionError: Bail out! no database", "1..1"]]);
});

for (const runner of ["tape", "tap"]) {
  subtest(`${runner}, without reportTo`, () => {
    const forget = (...steps) => runNode([fixture("forgetful.js"), runner, ...steps]);
    for (const steps of [["fail", "doneTesting"], ["pass"]]) {
      const { exitCode, stderr } = forget(...steps);
      isnt(exitCode, 0, `${steps.join(", ")}: the run fails`);
      like(
        stderr,
        /^# Under tape or node-tap, call reportTo\(t\) first in each test that uses Proofmark\.$/m,
      );
    }
    const { exitCode, stdout } = forget("pass", "after one that did");
    is(exitCode, 1, "after a test that called it, the run fails");
    like(
      stdout,
      /^ *not ok .*The check at \S+forgetful\.js line 9 has no running test to report to\. Call reportTo/m,
    );
  });
}

is(
  testWrap(reportTo)({ pass() {} }).error.message,
  "The test given to reportTo must be the `t` of tape or node-tap, but got { pass: [Function: pass] }.",
  "anything else is refused",
);

doneTesting();
