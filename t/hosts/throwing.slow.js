// Every layer under every runner whose tests fail by throwing.
import { doneTesting, is, isnt, like, ok, subtest } from "proofmark";
import { RUNNERS, runUnder } from "../support/runners.js";
import { firstFrameLine, fixture, lineOf, titles } from "./support.js";

const at = (mark) => `at ${fixture("cases.cjs")} line ${lineOf("cases.cjs", mark)}`;
const failed =
  (name, ...diag) =>
  (title) =>
    [`Failed test '${name}'`, `  ${at(title)}.`, ...diag].join("\n");

const passing = [
  "a TODO failure",
  "a declaration from beforeEach",
  "a failure that the test catches",
  "a plan that is met",
  "basic tools",
  "capture",
  "declared output",
  "diagnostics",
  "is untouched by the failures",
  "subprocess",
  "wrapper",
];

const failing = {
  is: failed("one is two", "         got: 1", "    expected: 2"),
  "a whole report": failed("three", "3 is odd"),
  "after an await": failed("five", "5 is odd"),
  "a plain function": failed("odd", "2 is even"),
  "a subtest": failed(
    "outer",
    "    Failed test 'a'",
    `    ${at("inner")}.`,
    "  1 is odd",
    "    Failed test 'b'",
  ),
  "a quoted stack": failed("quoting", "Error: inner", "    | at somewhere (/else.js:1:2)"),
  "a crash after a failure": failed("first", "Then the assertion threw TypeError: second"),
  checkTest: failed("layer 1"),
  testTest: failed("layer 2"),
  testscriptOk: failed("layer 3"),
  "a wrapped result": failed("wrapper"),
  "a forgotten testTest": failed("testTest was not called"),
  "the test after it": failed("heard"),
  "a throw with testOut open": () => "Error: the cause",
  "the test after that": failed("heard too"),
  "a check that is not awaited": failed("an asynchronous check had not finished"),
  "too few for the plan": failed("the plan was not met", "You planned 2 checks but ran 1.\n    at "),
  "too many for doneTesting": failed("the plan was not met", "You planned 1 check but ran 2."),
  "doneTesting alone": failed("the plan was not met", "No check ran before doneTesting()."),
  "a result after its capture": failed("a result arrived after its capture or test had closed"),
  bailOut: () => "Bail out!  no database",
};

const names = { jest: "Jest", "jest-jsdom": "Jest", vitest: "Vitest", mocha: "Mocha" };

for (const runner of RUNNERS) {
  subtest(runner, () => {
    const run = runUnder(runner, fixture("cases.cjs"));
    const contains = (title, text) =>
      ok(run.tests[title].message.includes(text), title, run.tests[title].message);
    isnt(run.exitCode, 0, "the run fails");
    is(titles(run, true), passing, "the tests that pass");
    is(titles(run, false), [...Object.keys(failing), "skipAll"].sort(), "the tests that fail");
    is([run.stdout, run.stderr], ["", "# a loud word\n# from a subtest\n"], "only diagnostics are printed");
    is(run.fileErrors, "", "the file is not failed as well");

    for (const [title, report] of Object.entries(failing)) {
      contains(title, report(title));
      is(
        firstFrameLine(run.tests[title].message, "cases.cjs"),
        lineOf("cases.cjs", title),
        `${title}: stack`,
      );
    }
    const name = names[runner] ?? "node:test";
    contains("skipAll", `UsageError: skipAll cannot skip a test under ${name}. Use the runner's own skip.`);
    ok(!run.tests["a throw with testOut open"].message.includes("testTest"), "a cause is not buried");
    like(
      run.tests["a whole report"].message,
      /^AssertionError: Failed test/,
      "nothing comes before the report",
    );
    like(run.tests.is.message, /^AssertionError: Failed test/, "nor before one that compares values");
  });
}

subtest("TEST_VERBOSE", () => {
  const args = ["--grep=basic tools|a TODO failure"];
  const { stdout, stderr } = runUnder("mocha", fixture("cases.cjs"), { args, env: { TEST_VERBOSE: "1" } });
  const todo = `#   Failed (TODO) test 'unfinished'\n#   ${at("todo")}.\n# 1 is odd\n`;
  is([stdout, stderr], ["", `# a quiet note\n${todo}`], "notes and TODO failures go to stderr");
});

doneTesting();
