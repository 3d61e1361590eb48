// What stryker.config.js loads: the test runner, and a reporter that saves the plan and prints the scores.
import { savePlan } from "./plan.js";
import { createRunner } from "./runner.js";
import { printScores } from "./scores.js";

const createReporter = () => ({
  onMutationTestingPlanReady({ mutantPlans }) {
    for (const { file, failure } of savePlan(mutantPlans.map(({ mutant }) => mutant)))
      console.error(`${file} fails without a mutant, so it takes no part: ${failure}`);
  },
  onMutationTestReportReady: printScores,
});

export const strykerPlugins = [
  { kind: "TestRunner", name: "proofmark", factory: createRunner },
  { kind: "Reporter", name: "proofmark", factory: createReporter },
];
