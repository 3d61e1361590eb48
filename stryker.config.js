// `npm run mutate`: see docs/mutation-testing.md.
import { FOLDERS } from "./scripts/mutation/settings.js";

export default {
  mutate: FOLDERS.map((folder) => `src/${folder}/**/*.ts`),
  plugins: ["./scripts/mutation/plugin.js"],
  testRunner: "proofmark",
  reporters: ["proofmark", "html"],
  buildCommand: "node scripts/mutation/prepare.js",
  thresholds: { high: 90, low: 90, break: 90 },
  concurrency: 3,
  // The runner measures coverage, and limits time, by itself.
  coverageAnalysis: "off",
  timeoutMS: 3_600_000,
  dryRunTimeoutMinutes: 60,
  disableTypeChecks: false,
  ignorePatterns: ["/dist", "/.tmp", "/.tap"],
  symlinkNodeModules: false,
  cleanTempDir: "always",
};
