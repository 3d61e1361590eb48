/* global jasmine */
import { writeFileSync } from "node:fs";

const tests = {};
jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
jasmine.getEnv().addReporter({
  specDone({ description, status, failedExpectations }) {
    const message = failedExpectations.map(({ message, stack }) => `${message}\n${stack}`).join("\n");
    tests[description] = { ok: status !== "failed", message };
  },
  jasmineDone: () => writeFileSync(process.env.RUNNER_REPORT, JSON.stringify(tests)),
});
