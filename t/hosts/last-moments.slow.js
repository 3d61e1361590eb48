// Failures at the very end of a file or a process.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";
import { fixture, installedIn, titles } from "./support.js";

for (const runner of ["jest", "vitest", "mocha", "node --test"]) {
  const run = runUnder(runner, fixture("stray.js"));
  is([run.exitCode, titles(run, false)], [1, ["stray"]], `${runner}: a stray check in the last test`);
}

is(
  runNode([
    "-e",
    `const { fail, pass, plan, setHost } = require("proofmark");
    setHost("throw"); plan(1); pass(); process.on("exit", () => fail()); process.exit(0);`,
  ]).exitCode,
  1,
  "a failure after an unknown runner's end",
);

/** Runs these files in one worker of Vitest, in which Proofmark is loaded once. */
function inOneWorker(...sources) {
  const root = installedIn("shared");
  mkdirSync(join(root, "t"));
  for (const [index, source] of sources.entries()) writeFileSync(join(root, `t/${index}.test.js`), source);
  const flags = ["--globals", "--no-isolate", "--no-file-parallelism", "--no-cache", `--root=${root}`];
  return runNode(["node_modules/vitest/vitest.mjs", "run", ...flags]);
}

// Whichever runs second leaves a declaration open, under a Vitest whose runner is out of reach.
const older = `globalThis.__vitest_index__.TestRunner.getTestFn = undefined;
  const { testOut } = await import("proofmark");
  if (globalThis.isSecond) testOut("ok 1");
  globalThis.isSecond = true;
  it("passes", () => {});`;
like(inOneWorker(older, older).stderr, /cannot see this file end/, "a later file's end is not taken as seen");

const inHook = `globalThis.__vitest_index__.TestRunner.getTestFn = undefined;
  beforeAll(async () => (await import("proofmark")).testOut("ok 1"));
  it("passes", () => {});`;
like(
  inOneWorker(inHook).stderr,
  /cannot see this file end/,
  "nor that of a file which loads Proofmark in a hook",
);

const repeated = `import { pass, plan } from "proofmark"; it("twice", { repeats: 1 }, () => [plan(1), pass()]);`;
is(inOneWorker(repeated).exitCode, 0, "each repeat of a test has a plan of its own");

const open = inOneWorker(`import { testOut } from "proofmark"; testOut("ok 1"); it("passes", () => {});`);
like(open.stdout, /Test Files +1 failed/, "a file that leaves something open is counted as failed");

doneTesting();
