// Runs one test file under a real runner, and reads what the runner made of each test.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const root = resolve(import.meta.dirname, "../..");
const bin = (path) => join(root, "node_modules", path);
const helper = (name) => join(import.meta.dirname, "runners", name);

const runners = {
  jest: { command: jestCommand("node"), read: readJest },
  "jest-jsdom": { command: jestCommand("jsdom"), read: readJest },
  vitest: { command: vitestCommand, read: readJest },
  mocha: { command: mochaCommand, read: readMocha },
  "node:test": { command: nodeCommand(), read: (report) => report },
  "node --test": { command: nodeCommand("--test"), read: (report) => report },
};

/** The names that `runUnder` takes. */
export const RUNNERS = Object.keys(runners);

/**
 * Runs `file` and returns `{ exitCode, stdout, stderr, tests, fileErrors }`. `tests` maps each test's own title
 * to `{ ok, message }`, where `message` has the stack too; `fileErrors` is the text of failures outside any test.
 *
 * One file serves every runner: `describe`, `it`, `beforeEach` and `afterEach` are globals, and `RUNNER` in the
 * environment has the runner's name. Jest gets a `.cjs` file with its default settings, and any other through
 * Babel, so that `import` and TypeScript work. `args` go to the runner.
 */
export function runUnder(runner, file, { args = [], env = {} } = {}) {
  const { command, read } = runners[runner];
  const folder = mkdtempSync(join(tmpdir(), "proofmark-runner-"));
  const report = join(folder, "report.json");
  try {
    const run = runNode(command(resolve(file), report, args), {
      env: { RUNNER: runner, RUNNER_FILE: resolve(file), ...env },
    });
    if (!existsSync(report)) throw new Error(`${runner} wrote no report:\n${run.stdout}${run.stderr}`);
    for (const stream of ["stdout", "stderr"]) run[stream] = run[stream].replace(/^.* written to.*\n/m, "");
    return { ...run, ...read(JSON.parse(readFileSync(report, "utf8"))) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs Node from the project root, without colour or the marks of our own harness. */
export function runNode(args, { env = {} } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_TEST_|HARNESS_|TEST_VERBOSE$|(FORCE|NO)_COLOR$|TAP)/.test(name),
  );
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...Object.fromEntries(inherited), ...(!env.FORCE_COLOR && { NO_COLOR: "1" }), ...env },
    encoding: "utf8",
    timeout: 180_000,
  });
  if (error) throw error;
  return { exitCode: status, stdout, stderr };
}

function jestCommand(testEnvironment) {
  const babel = {
    presets: [bin("@babel/preset-typescript")],
    plugins: [bin("@babel/plugin-transform-modules-commonjs")],
  };
  return (file, report, args) => {
    const config = {
      rootDir: dirname(file),
      testTimeout: 60_000,
      testRegex: `${basename(file).replace(/[^\w-]/g, ".")}$`,
      testEnvironment: bin(`jest-environment-${testEnvironment}`),
      // Once installed, the build is in node_modules, which Jest leaves as it is.
      transformIgnorePatterns: ["/node_modules/", "/dist/"],
      ...(!file.endsWith(".cjs") && { transform: { "\\.[cm]?[jt]s$": [bin("babel-jest"), babel] } }),
    };
    const output = ["--json", `--outputFile=${report}`, `--reporters=${helper("jest-reporter.cjs")}`];
    return [bin("jest/bin/jest.js"), `--config=${JSON.stringify(config)}`, ...output, ...args];
  };
}

function vitestCommand(_file, report, args) {
  const output = ["--reporter=json", `--outputFile=${report}`];
  return [bin("vitest/vitest.mjs"), "run", `--config=${helper("vitest.config.js")}`, ...output, ...args];
}

function mochaCommand(file, report, args) {
  const output = ["--reporter=json", `--reporter-option=output=${report}`];
  return [bin("mocha/bin/mocha.js"), "--timeout=60000", ...output, ...args, file];
}

function nodeCommand(...mode) {
  return (file, report, args) => [
    ...mode,
    `--require=${helper("node-globals.cjs")}`,
    `--test-reporter=${pathToFileURL(helper("node-reporter.js"))}`,
    `--test-reporter-destination=${report}`,
    ...args,
    file,
  ];
}

// Vitest writes Jest's format.
function readJest({ testResults: [file] }) {
  const tests = file.assertionResults.map(({ title, status, failureMessages }) => [
    title,
    { ok: status !== "failed", message: (failureMessages ?? []).join("\n") },
  ]);
  const isJest = "summary" in file;
  const fileErrors = isJest
    ? file.message.split("● Test suite failed to run").slice(1).join("")
    : file.message;
  return { tests: Object.fromEntries(tests), fileErrors };
}

function readMocha({ tests, failures }) {
  const text = ({ err }) => err.stack ?? err.message ?? "";
  const titles = new Set(tests.map(({ title }) => title));
  return {
    tests: Object.fromEntries(tests.map((test) => [test.title, { ok: !text(test), message: text(test) }])),
    fileErrors: failures
      .filter(({ title }) => !titles.has(title))
      .map(text)
      .join("\n"),
  };
}
