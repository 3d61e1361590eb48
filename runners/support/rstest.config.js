export default {
  root: `${import.meta.dirname}/..`,
  include: JSON.parse(process.env.RUNNER_FILES),
  testTimeout: 60_000,
  reporters: ["default", ["junit", { outputPath: process.env.RUNNER_REPORT }]],
};
