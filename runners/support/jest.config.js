export default {
  rootDir: "../t",
  testRegex: "\\.cjs$",
  transform: {},
  testTimeout: 60_000,
  reporters: ["default", `${import.meta.dirname}/jest-report.cjs`],
};
