// Each measurement is a fresh process whose output goes to a file.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/**
 * Runs a command, which must succeed. Returns its stdout, its time and, from a Node program that is given
 * {@link METER}, its peak memory. A program that times its own loop reports that time instead.
 */
export function measure([program, ...args], folder, options = {}) {
  const [output, report] = ["stdout", "report.json"].map((name) => join(folder, name));
  rmSync(report, { force: true });
  const stdout = openSync(output, "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    // Node reads the extra certificates at every start, which would count against whoever starts more processes.
    env: { ...process.env, BENCH_REPORT: report, NO_COLOR: "1", NODE_EXTRA_CA_CERTS: undefined },
    stdio: ["pipe", stdout, "pipe"],
    timeout: 900_000,
    ...options,
  });
  const ms = performance.now() - start;
  closeSync(stdout);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? stderr}`);
  const reported = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
  return { ms, ...reported, stdout: readFileSync(output, "utf8") };
}

/** Node's flags for reporting peak memory. */
export const METER = ["--require", join(import.meta.dirname, "meter.cjs")];

/** Returns the measurement, if its output has `count` matches of the pattern. */
export function verified(measurement, pattern, count) {
  const found = measurement.stdout.match(pattern)?.length ?? 0;
  if (found !== count)
    throw new Error(`The work was not done: ${found} matches of ${pattern}, not ${count}.`);
  return measurement;
}
