// The builder, hooks, TODOs and workers under every runner whose tests fail by throwing.
import { doneTesting, is, like, subtest, unlike } from "proofmark";
import { titles } from "../../hosts/support.js";
import { RUNNERS, runUnder } from "../../support/runners.js";

const passing = [
  "a TODO that is ended",
  "a hook of the file",
  "a hook of the test",
  "a worker that passes",
  "the builder",
];
const failing = {
  "the builder fails": /Failed test 'even'\s+at t.core.hooks.fixtures.runners.cjs line \d+\.\s+3 is odd/,
  "a TODO that is never ended": /the TODO 'later' was never ended/,
  "the test after it": /Failed test 'not excused'/,
  "a follow-up": /Failed test 'first'[^]*why[^]*Failed test 'second'/,
  "a worker that fails": /'first'[^]*'second'[^]*'the worker crashed'[^]*Error: broke/,
  "a subtest that dies": /Stopped after the failure[^]*'first'/,
};

for (const runner of RUNNERS) {
  const run = runUnder(runner, "t/core/hooks/fixtures/runners.cjs");
  subtest(runner, () => {
    is(
      [titles(run, true), titles(run, false)],
      [passing, Object.keys(failing).sort()],
      "each test has its verdict",
    );
    for (const [title, message] of Object.entries(failing)) like(run.tests[title]?.message, message, title);
    unlike(run.tests["a subtest that dies"]?.message, /Failed test 'second'/, "before its next statement");
    is(run.fileErrors, "", "and the file is not failed");
  });
}

doneTesting();
