// Runs each part of the demo, and fails unless each ends as it should.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const parts = [
  { file: "demo/table.js", title: "A table: the audit finds a wrong verdict", exitCode: 1 },
  {
    file: "audit/real-code.js",
    args: ["toBeHexadecimal", "toContainAllKeys"],
    title: "The same audit on two published matchers",
    exitCode: 0,
  },
  { file: "demo/capture.js", title: "Capture: results as data", exitCode: 0 },
  { file: "demo/declared-output.js", title: "Declared output: the exact TAP", exitCode: 0 },
  { file: "demo/subprocess.js", title: "Subprocess: a whole script", exitCode: 0 },
  { file: "demo/validate.js", title: "The wrapper: validate data quietly", exitCode: 0 },
  { file: "demo/wrong.js", title: "The report for an assertion that is wrong on purpose", exitCode: 1 },
];

for (const { file, args = [], title, exitCode } of parts) {
  console.log(`\n== ${title} (examples/${file})\n`);
  const path = fileURLToPath(new URL(file, import.meta.url));
  // Both streams go to stdout, so that a pipe shows each report beside its result.
  const { status } = spawnSync(process.execPath, [path, ...args], { stdio: ["ignore", 1, 1] });
  if (status === exitCode) continue;
  console.error(`${file} should have exited with ${exitCode}, not ${status}.`);
  process.exitCode = 1;
}
