// doneTesting before the workers have ended.
import { doneTesting, is } from "proofmark";
import { PRELUDE, runJs } from "../../support/script.js";

const ending = (source, count) => {
  const { stdout, stderr, exitCode } = runJs(`import { Worker } from "node:worker_threads";
    joinWorker(() => new Worker(new URL(${JSON.stringify(`data:text/javascript,${encodeURIComponent(PRELUDE + source)}`)})));
    doneTesting(${count});`);
  return [stdout, stderr, exitCode];
};

is(
  ending("pass();", 2),
  ["ok 1\n1..2\n", "# Looks like you planned 2 tests but ran 1.\n", 255],
  "its count is held against their results",
);
is(
  ending(`subtest("s", () => pass()); diag("loud");`, 1),
  ["# Subtest: s\n    ok 1\n    1..1\nok 1 - s\n1..1\n", "# loud\n", 0],
  "a subtest that has ended is one result, and a diagnostic goes to stderr",
);

doneTesting();
