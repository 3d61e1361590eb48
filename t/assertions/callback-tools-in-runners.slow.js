// Warnings, many parameters and groups under each real runner.
import { doneTesting, is, like, subtest, unlike } from "proofmark";
import { runUnder } from "../support/runners.js";

const failures = {
  "fails for a warning": /1\. 'hush' from console\.warn at \S*callback-tools\.cjs line \d+/,
  "fails if not awaited": /an asynchronous check had not finished/,
  "fails for a combination": /failed for: \(2\)/,
  "fails for a check inside allDiesOk": /Failed test 'inner'/,
  "fails for both inner failures": /Failed test 'one'[^]*Failed test 'two'/,
  "fails for a wrapper that no group takes": /no group followed wrapNextGroup/,
};

for (const runner of ["jest", "jest-jsdom", "vitest", "mocha", "node:test"]) {
  subtest(runner, () => {
    const { tests, fileErrors, stdout, stderr } = runUnder(
      runner,
      "t/assertions/fixtures/callback-tools.cjs",
    );
    is([Object.keys(tests).length, fileErrors], [13, ""], "every test ran");
    for (const [title, { ok, message }] of Object.entries(tests)) {
      if (title in failures) like(ok ? "passed" : message, failures[title], title);
      else is({ ok, message }, { ok: true, message: "" }, title);
    }
    unlike(stdout + stderr, /hush/, "no caught warning is printed");
  });
}

doneTesting();
