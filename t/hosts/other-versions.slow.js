// Where a runner lacks an internal that we use, what is left open must still fail the run.
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { runUnder } from "../support/runners.js";
import { fixture, titles } from "./support.js";

const run = (runner, HIDE) => runUnder(runner, fixture("hidden.cjs"), { env: { HIDE } });

for (const [runner, name] of Object.entries({ jest: "Jest", vitest: "Vitest" })) {
  subtest(`${name}, without its events`, () => {
    const result = run(runner, "some");
    is(titles(result, false), ["fails later", "forgets testTest"], "tests that run in turn are told apart");
    like(result.tests["forgets testTest"].message, /testTest was not called/);
    like(result.fileErrors, /You planned 1 check but ran 0/, "the file answers for a concurrent one");
  });

  subtest(`${name}, with no way to see the file end`, () => {
    const { tests } = run(runner, "all");
    is(tests.passes.ok, true, "a plain check still works");
    const refusal =
      `UsageError: Proofmark cannot see this file end under this version of ${name}, so it could not check ` +
      "that a plan, a testOut or an asynchronous check is finished. " +
      "Import it at the top of the test file, or upgrade the runner.";
    is(tests["plans, beside other tests"].message.split("\n")[0], refusal, "a plan is refused");
    is([tests["forgets testTest"].ok, tests["fails later"].ok], [false, false], "no failure is hidden");
  });
}

subtest("Mocha, out of reach", () => {
  const { exitCode, stderr } = run("mocha", "all");
  isnt(exitCode, 0, "the run fails");
  like(stderr, /testTest was not called[^]*not ok 1 - heard/, "and shows what was held back");
});

doneTesting();
