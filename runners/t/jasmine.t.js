import { doneTesting, is, like, subtest } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { NODE, run, runUnder } from "../support/run.js";

const args = [`--config=${hostFixture("jasmine.json")}`];
checkLayers(runUnder("jasmine", hostFixture("jasmine.js"), { args }), 13, {
  "red: an expectation outside a capture": /Expected 1 to be 2/,
  "red: fails in a promise": LOST,
});
checkGreen("jasmine");

subtest("--parallel", () => {
  const files = ["jasmine.js", "green.js"].map(hostFixture);
  const command = [...NODE, "node_modules/jasmine/bin/jasmine.js", "--parallel=2", ...files];
  const { exitCode, output } = run(command, { env: { RUNNER: "jasmine" } });
  is(exitCode, 3, "the run fails");
  like(output, /^20 specs, 6 failures$/m, "by the same specs");
  like(output, /testTest was not called/);
});

doneTesting();
