import { doneTesting } from "proofmark";
import { checkLayers, hostFixture } from "../support/layers.js";
import { runUnder } from "../support/run.js";

const args = ["--expect.requireAssertions"];
checkLayers(runUnder("vitest", hostFixture("vitest.js"), { args }), 8, {
  "red: no assertion": /expected any number of assertion/,
});

doneTesting();
