// Concurrent tests, fake timers, and checks that outlive their test.
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { RUNNERS, runUnder } from "../support/runners.js";
import { firstFrameLine, fixture, lineOf, titles } from "./support.js";

const failing = {
  "a check in a stray promise": /Failed test 'stray'/,
  "a quick check that is not awaited": /got: 1\n +expected: 2/,
  "concurrent: fails meanwhile": /Failed test 'heard'/,
  "concurrent: forgets testTest": /Failed test 'testTest was not called'/,
  "fails for an unawaited check": /Failed test 'an asynchronous check had not finished'/,
  "fake timers left on": /Failed test 'testTest was not called'/,
};

for (const runner of RUNNERS) {
  subtest(runner, () => {
    const run = runUnder(runner, fixture("timing.js"));
    const expected = Object.keys(failing).filter((title) => runner !== "mocha" || !/^concurrent/.test(title));
    isnt(run.exitCode, 0, "the run fails");
    is(titles(run, false), expected, "the tests that fail");
    is(titles(run, true).length, runner === "mocha" ? 5 : 7, "the others pass");
    for (const title of expected) {
      like(run.tests[title].message, failing[title], title);
      is(
        firstFrameLine(run.tests[title].message, "timing.js"),
        lineOf("timing.js", title),
        `${title}: stack`,
      );
    }

    const late = new RegExp(
      `The passing result 'left behind' at \\S+ line ${lineOf("timing.js", "file")} came`,
    );
    like(runner.startsWith("node") ? run.stderr : run.fileErrors, late, "a late result fails the file");
    like(run.stderr, /^# The failing result at .* came when/m, "that of a failed test is only shown");
    is(run.fileErrors.includes("The failing result"), false, "and fails nothing more");
    if (runner === "vitest" || runner === "mocha") {
      const advice = /^It failed inside a promise that nobody awaited\. Put `await` before it\.$/m;
      like(run.tests["a check in a stray promise"].message, advice, "a stray promise is named");
    }
  });
}

doneTesting();
