export default {
  root: `${import.meta.dirname}/..`,
  test: {
    include: JSON.parse(process.env.RUNNER_FILES),
    globals: true,
    cache: false,
    testTimeout: 60_000,
    reporters: ["default", ["junit", { outputFile: process.env.RUNNER_REPORT }]],
  },
};
