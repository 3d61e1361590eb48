// What each runner's own reporter prints for a failed check.
import { doneTesting, is, subtest, unlike } from "proofmark";
import { runNode } from "../support/runners.js";

const FILE = "t/hosts/fixtures/reports.cjs";
const jest = JSON.stringify({ rootDir: "t/hosts/fixtures", testRegex: "reports\\.cjs$", transform: {} });
const COMMANDS = {
  Jest: ["node_modules/jest/bin/jest.js", `--config=${jest}`],
  Vitest: ["node_modules/vitest/vitest.mjs", "run", "--config=t/support/runners/vitest.config.js"],
  Mocha: ["node_modules/mocha/bin/mocha.js", FILE],
  "node:test": ["--require=./t/support/runners/node-globals.cjs", "--test-reporter=spec", FILE],
};

for (const [runner, args] of Object.entries(COMMANDS)) {
  subtest(runner, () => {
    const { stdout, stderr } = runNode(args, { env: { RUNNER_FILE: `${process.cwd()}/${FILE}` } });
    // node:test lists every failure again at the end.
    const report = (stdout + stderr).split("failing tests:").at(-1);
    const count = (word) => report.split(word).length - 1;
    for (const kind of ["Text", "Value", "Message"])
      is([count(`got${kind}`), count(`wanted${kind}`)], [1, 1], `${kind}: each side is shown once`);
    is(count("Expected 1 result"), 1, "a missing result is told once");
    unlike(report, /Comparing two different types|Received:\s+0/, "and the runner compares nothing else");
    is(count("gotAlone") > 0 && count("wantedAlone") > 0, true, "it does show values that the report lacks");
  });
}

doneTesting();
