// What a script inherits, and what it leaves behind in this process.
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { is, plan, runScript, testscriptOk } from "proofmark";
import { withEnv } from "../support/env.js";
import { scratchFolder } from "../support/scratch.js";
import { verbatim } from "./support.js";

// First, so that this file's own output has begun before PROOFMARK_TAP is set below.
plan(7);

const MARKS =
  `NODE_TEST_CONTEXT NODE_UNIQUE_ID NODE_CHANNEL_FD JEST_WORKER_ID MOCHA_WORKER_ID VITEST VITEST_POOL_ID
  TAP TAP_CHILD_ID HARNESS_ACTIVE FORCE_COLOR TESTTESTERCOLOR TESTTESTERCOLOUR TESTTESTERSPACE TEST_VERBOSE
  DIE_ON_FAIL BAIL_ON_FAIL PROOFMARK_TAP`.split(/\s+/);
const KEPT = ["TAPE", "MY_TAP", "MY_FORCE_COLOR", "FORCE_COLORS"];

/** The values of these variables in a script, when all of the above are set here. */
async function valuesOf(names, env) {
  const outer = Object.fromEntries([...MARKS, ...KEPT].map((name) => [name, "14"]));
  const source = names.map((name) => `echo "$${name}"`).join("\n");
  const { stdout } = await withEnv(outer, () => runScript(source, { command: ["sh"], env }));
  return stdout.split("\n").slice(0, -1);
}

is((await valuesOf(MARKS)).join(""), "", "the marks and switches of the outer run are removed");
is(await valuesOf([...KEPT, "NO_COLOR"]), ["14", "14", "14", "14", "1"], "the rest is kept, with colour off");
is(await valuesOf(["ADDED", "TAPE"], { ADDED: "2", TAPE: undefined }), ["2", ""], "env adds and removes");
is(
  await valuesOf(["FORCE_COLOR", "NO_COLOR", "TEST_VERBOSE"], { FORCE_COLOR: "1", TEST_VERBOSE: "1" }),
  ["1", "", "1"],
  "and can switch them on",
);

{
  const gate = join(scratchFolder("gate"), "open");
  const slow = runScript('until [ -e "$1" ]; do sleep 0.02; done', { command: ["sh"], args: [gate] });
  await runScript("", { command: ["sh"] });
  const meanwhile = process.listenerCount("SIGHUP");
  mkdirSync(gate);
  await slow;
  is(
    [meanwhile, process.listenerCount("SIGHUP")],
    [1, 0],
    "signals are heard until the last script has ended",
  );
}

const deep = join(scratchFolder("deep"), "x".repeat(120));
await withEnv({ TMPDIR: deep }, async () => {
  mkdirSync(deep);
  await testscriptOk("ok", 1, "a temporary folder may be too deep for a socket", verbatim(["pass"]));
  is(readdirSync(deep), [], "and is left empty");
});
