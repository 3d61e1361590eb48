import { doneTesting, is, like, subtest } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { runUnder } from "../support/run.js";

for (const args of [[], ["--no-worker-threads"]]) {
  subtest(args[0] ?? "in a worker", () =>
    checkLayers(runUnder("ava", hostFixture("ava.js"), { args }), 14, {
      "red: an assertion outside a capture": /t\.is\(\)/,
      "red: no assertion": /without running any assertions/,
    }),
  );
}
checkGreen("ava");

const lost = runUnder("ava", hostFixture("ava-lost.js"));
is(lost.exitCode, 1, "a failure in a promise that nobody awaits fails the run");
like(lost.output, LOST);

doneTesting();
