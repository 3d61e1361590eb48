import { doneTesting, is, like } from "proofmark";
import { runUnder, titles } from "../support/run.js";

const FILE = "t/fixtures/harvest.cjs";
const ARGS = {
  jest29: ["--runInBand"],
  vitest: [],
};

for (const [runner, args] of Object.entries(ARGS)) {
  const result = runUnder(runner, FILE, { args });
  is(
    [result.exitCode, titles(result, true)],
    [1, ["digits", "even"]],
    `${runner}: red, with its tests green`,
  );
  like(
    result.output,
    /audited 2 assertions from 4 cases: 1 serious finding, 0 minor/,
    `${runner}: the summary`,
  );
  like(result.output, /toBeDigits \[repeat\]/, `${runner}: the finding`);
}

doneTesting();
