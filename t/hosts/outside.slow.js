// Hooks, retries, and what lies outside any test.
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { runUnder } from "../support/runners.js";
import { fixture, titles } from "./support.js";

for (const runner of ["jest", "vitest", "mocha", "node --test"]) {
  const run = runUnder(runner, fixture("green.cjs"));
  is(
    [run.exitCode, titles(run, false), titles(run, true).length, run.stdout + run.stderr + run.fileErrors],
    [0, [], runner === "vitest" ? 4 : 3, ""],
    `${runner}: retries, expected failures, skips and hooks stay green and silent`,
  );
}

const setups = [
  ["jest", "Jest"],
  ["vitest", "Vitest"],
  ["vitest", "Vitest", "--pool=vmThreads"],
  ["mocha", "Mocha", "--exit"],
  ["mocha", "Mocha", "--parallel", "--jobs=2"],
  ["node:test", "node:test"],
  ["node --test", "node:test"],
];

for (const [runner, name, ...args] of setups) {
  subtest([runner, ...args].join(" "), () => {
    const run = runUnder(runner, fixture("outside.cjs"), { args });
    const report = name === "node:test" ? run.stderr : run.fileErrors;
    isnt(run.exitCode, 0, "the run fails");
    is(titles(run, true), ["passes"], "the test does not");
    like(report, /testTest was not called[^]*not ok 1 - held back/, "the open declaration is named");
    const plan = `You planned 2 checks but ran 0.\n *Under ${name}, a plan outside a test counts no check inside one.`;
    like(report, new RegExp(plan), "so is the plan");
  });
}

doneTesting();
