// The ways in which people write a plugin or a part without having read its types.
import { setTimeout as sleep } from "node:timers/promises";
import { doneTesting, is, subtest } from "proofmark";
import { command, FAILS, PASSES, project, start } from "../support/project.js";

project({ "t/a.t": PASSES });

await subtest("a plugin can fail the run once it has seen every result", async () => {
  const load = (run) => run.on("afterRuntests", () => sleep(1).then(() => run.stop("too few tests")));
  is(await command("-Q", { plugins: [{ load }] }), {
    exitCode: 1,
    stdout: "Further testing stopped: too few tests\nFiles=1, Tests=1\nResult: FAIL\n",
    stderr: "",
  });
});

await subtest("a formatter may be asynchronous", async () => {
  class Slow {
    constructor({ output }) {
      this.later = (text, ms = 1) => sleep(ms).then(() => output.write(text));
    }
    async openTest() {
      await this.later("open ");
      return { close: () => this.later("close ", 30) };
    }
    summary() {
      return this.later("summary");
    }
  }
  is(await command("", { formatter: Slow }), { exitCode: 0, stdout: "open close summary", stderr: "" });

  class Lost extends Slow {
    summary = () => Promise.reject("no upload");
  }
  const { exitCode, stderr } = await command("", { formatter: Lost });
  is([exitCode, stderr], [2, "proofmark: 'no upload'\n"], "and its rejection is not a pass");
});

await subtest("a source handler may decline with false or null, and may be asynchronous", async () => {
  const recorded = async () => ({ tap: "1..1\nok - recorded\n" });
  const first = async (...sourceHandlers) => (await command("-v", { sourceHandlers })).stdout.split("\n")[2];
  const declining = [(file) => file.endsWith(".sh") && recorded(), () => null, async () => undefined];
  is(await first(...declining), "ok 1");
  is(await first(...declining, recorded), "ok - recorded");
});

await subtest("what parserArgs changes", async () => {
  const changing = (change) =>
    command("-v", { callbacks: { parserArgs: (args) => Object.assign(args, change) } });
  const source = { command: ["sh", "-c", "echo 1..1; echo ok - $HARNESS_ACTIVE $TEST_VERBOSE"] };
  // This file may itself run under a harness.
  delete process.env.HARNESS_ACTIVE;
  is((await changing({ source })).stdout.split("\n")[2], "ok - 1 1", "its program gets the variables");
  is(
    (await changing({ timeout: 5 })).stderr,
    'proofmark: What parserArgs changed has the unknown key "timeout". Known keys: source, merge, ignoreExit, timeoutMs, keepTests.\n',
  );
  is(
    (await changing({ timeoutMs: "5" })).stderr,
    "proofmark: The option timeoutMs must be a number above 0, but got '5'.\n",
  );
});

await subtest("a plugin that sets the exit code itself", async () => {
  const after = (code) => `export const load = (run) => run.on("afterRuntests", () => { ${code}; });`;
  project({
    "t/a.t": PASSES,
    "fail.t": FAILS,
    "three.mjs": after("process.exitCode = 3"),
    "zero.mjs": after("process.exitCode = 0"),
    "leaves.mjs": after("process.exit()"),
  });
  const exitCode = async (args) => (await start(args).ended).exitCode;
  is(await exitCode("-P three.mjs"), 3, "fails a run that passed");
  is(await exitCode("-P zero.mjs fail.t"), 1, "cannot pass one that failed");
  is(await exitCode("-P leaves.mjs"), 2, "and a bare process.exit() is no pass");
});

doneTesting();
