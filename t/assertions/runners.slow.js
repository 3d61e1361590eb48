import { doneTesting, is, like } from "proofmark";
import { runUnder } from "../support/runners.js";

for (const runner of ["jest", "jest-jsdom", "vitest", "mocha", "node:test"]) {
  const { tests } = runUnder(runner, "t/assertions/fixtures/in-runner.cjs");
  const wrong = Object.entries(tests).filter(([title, { ok }]) => ok !== title.startsWith("passes"));
  is([Object.keys(tests).length, wrong], [7, []], `${runner}: each test ends as its title says`);
  like(
    tests["fails: a difference"].message,
    /got\.a\[0] = 1\n +expected\.a\[0] = 2/,
    `${runner} shows the path`,
  );
}

doneTesting();
