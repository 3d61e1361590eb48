import { doneTesting, is, isnt, like, ok, subtest, unlike } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";

const FOREIGN = "t/audit/fixtures/foreign-rejection.js";

for (const runner of ["jest-jsdom", "vitest", "mocha", "node:test"]) {
  subtest(runner, () => {
    const { tests, fileErrors, stdout, stderr } = runUnder(runner, "t/audit/fixtures/in-runner.js");
    const { "fails a faulty one": faulty, ...others } = tests;
    ok(Object.keys(others).length >= (/jest|vitest/.test(runner) ? 28 : 4), "the tests ran");
    for (const [title, test] of Object.entries(others)) ok(test.ok, title, test.message);
    like(
      faulty.message,
      /\[verdict\] It passed, but should fail\.[^]*in-runner\.js:\d+/,
      "a finding fails the test",
    );
    is(fileErrors, "", "nothing fails outside a test");
    unlike(stdout + stderr, /left over|checking|too late/, "the assertion's noise is held back");
    like(stdout + stderr, /the test's own/, "other output is not");
  });
}

for (const runner of ["jest", "vitest", "node:test"])
  isnt(runUnder(runner, FOREIGN).exitCode, 0, `${runner}: a rejection from elsewhere still fails the run`);
like(runUnder("mocha", FOREIGN).stdout, /the test's own/, "mocha: it still reaches the listeners");

const plain = runNode([FOREIGN]);
is(plain.exitCode, 1, "and so it does in a plain script");
like(plain.stderr, /Error: the test's own/, "with its own message");

doneTesting();
