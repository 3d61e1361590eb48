export default {
  testDir: "../t",
  testMatch: JSON.parse(process.env.RUNNER_FILES),
  outputDir: `${process.env.RUNNER_REPORT}-output`,
  timeout: 60_000,
  workers: 1,
  reporter: [["line"], ["junit", { outputFile: process.env.RUNNER_REPORT }]],
};
