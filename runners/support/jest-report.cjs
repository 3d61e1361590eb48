const { writeFileSync } = require("node:fs");

module.exports = class {
  onRunComplete(_contexts, { testResults }) {
    const tests = testResults
      .flatMap((file) => file.testResults)
      .map(({ title, status, failureMessages }) => [
        title,
        { ok: status !== "failed", message: failureMessages.join("\n") },
      ]);
    writeFileSync(process.env.RUNNER_REPORT, JSON.stringify(Object.fromEntries(tests)));
  }
};
