// Runs test files under a real runner, and reads what the runner made of each test.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { readJunit, readTap } from "./reports.js";
import { bun, deno } from "./runtimes.js";

/** The folder of this project, from which every program is started. */
export const PROJECT = resolve(import.meta.dirname, "..");
const installed = (path) => join(PROJECT, "node_modules", path);
const helper = (name) => join(import.meta.dirname, name);

/** The commands that run a plain script. */
export const NODE = [process.execPath];
export const BUN = [bun, "--no-install"];
export const DENO = [deno, "run", "--allow-all", "--no-lock"];

const commands = {
  playwright: () => [
    ...NODE,
    installed("@playwright/test/cli.js"),
    "test",
    `--config=${helper("playwright.config.js")}`,
  ],
  bun: (report) => [BUN[0], "test", "--timeout=60000", "--reporter=junit", `--reporter-outfile=${report}`],
  deno: (report) => [DENO[0], "test", "--allow-all", "--no-lock", "--no-check", `--junit-path=${report}`],
  jasmine: () => [
    ...NODE,
    installed("jasmine/bin/jasmine.js"),
    "--random=false",
    `--helper=${helper("jasmine-report.js")}`,
  ],
  ava: () => [...NODE, installed("ava/entrypoints/cli.js"), "--tap", "--timeout=60s"],
  rstest: () => [
    ...NODE,
    installed("@rstest/core/bin/rstest.js"),
    "run",
    `--config=${helper("rstest.config.js")}`,
  ],
  vitest: () => [...NODE, installed("vitest/vitest.mjs"), "run", `--config=${helper("vitest.config.js")}`],
  jest29: () => [...NODE, installed("jest/bin/jest.js"), `--config=${helper("jest.config.js")}`],
};

/**
 * Runs one file or several, named from this project's folder, in one start of a runner: playwright, bun, deno,
 * jasmine, ava, rstest, vitest or jest29. Returns what {@link run} does, and `tests`, which maps each test's own
 * title to `{ ok, message }`. `RUNNER` in the environment has the runner's name. `args` go to the runner.
 */
export function runUnder(runner, files, { args = [], env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "proofmark-runner-"));
  const report = join(folder, "report");
  const paths = [files].flat().map((file) => resolve(PROJECT, file));
  try {
    const result = run([...commands[runner](report), ...args, ...paths], {
      env: { RUNNER: runner, RUNNER_FILES: JSON.stringify(paths), RUNNER_REPORT: report, ...env },
    });
    if (runner === "ava") return { ...result, tests: readTap(result.stdout) };
    if (!existsSync(report)) throw new Error(`${runner} wrote no report:\n${result.output}`);
    const text = readFileSync(report, "utf8");
    return { ...result, tests: text.startsWith("{") ? JSON.parse(text) : readJunit(text) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const OUTER = /^(NODE_TEST_|HARNESS_|TEST_VERBOSE$|FORCE_COLOR$|TAP|CI$|GITHUB_ACTIONS$)/;
const QUIET = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Runs a command, such as `[...BUN, file]`. Returns `{ exitCode, stdout, stderr, output }`; the last is both. */
export function run([program, ...args], { env = {}, input } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER.test(name));
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: PROJECT,
    env: { ...Object.fromEntries(inherited), ...QUIET, ...env },
    input,
    encoding: "utf8",
    timeout: 180_000,
  });
  if (error) throw error;
  return { exitCode: status, stdout, stderr, output: stdout + stderr };
}

/** The titles of the tests that passed, or of those that failed, sorted. */
export function titles({ tests }, ok) {
  return Object.keys(tests)
    .filter((title) => tests[title].ok === ok)
    .sort();
}

/** The number of the file's line that ends in `// @mark`. */
export function lineOf(file, mark) {
  const lines = readFileSync(resolve(PROJECT, file), "utf8").split("\n");
  const index = lines.findIndex((line) => line.endsWith(`// @${mark}`));
  if (index === -1) throw new Error(`${file} has no line marked @${mark}`);
  return index + 1;
}
