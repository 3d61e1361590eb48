// Preloaded into a measured program. Its children do not report.
const { writeFileSync } = require("node:fs");

const file = process.env.BENCH_REPORT;
delete process.env.BENCH_REPORT;
const report = {};

/** Times only `work`. It must return `wanted`, which shows that the work was done. */
globalThis.timed = async (work, wanted) => {
  const start = performance.now();
  const got = await work();
  report.ms = performance.now() - start;
  if (got !== wanted) throw new Error(`The work was not done: it gave ${got}, not ${wanted}.`);
};

process.on("exit", () => {
  if (file)
    writeFileSync(file, JSON.stringify({ ...report, megabytes: process.resourceUsage().maxRSS / 1024 }));
});
