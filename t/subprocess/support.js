import { checkTest, defineAssertion, is, runTests, testscriptOk } from "proofmark";

export const MISMATCH = "The script's output is not what it declared.";
const ADVICE =
  "Declare each result and the lines after it, as in wantTest('fail', name, ...failDiag(name), '# why').";
export const NO_PLAN = "# Tests were run but no plan was declared and done_testing() was not seen.";

/** The whole report on a mismatch with these rows in its diff. */
export const mismatch = (rows, ...faults) =>
  [MISMATCH, ...faults, "diff (- expected, + got):", ...rows, ADVICE].join("\n");

/** Checks that `testscriptOk` gives one failure with this report. */
export const rejects = defineAssertion((_ctx, source, plan, diag, name, options) =>
  checkTest(() => testscriptOk(source, plan, "inner", options), { ok: false, name: "inner", diag }, name),
);

/** The options with which a source is its own output, so that any stream can be judged cheaply. */
export const verbatim = (...want) => ({ command: ["cat"], want });

/** Checks that a call is refused as a usage error with this message, and reports nothing. */
export const refuses = defineAssertion(async (_ctx, call, message) => {
  let error;
  const { results } = await runTests(async () => {
    error = await Promise.resolve()
      .then(call)
      .then(
        () => undefined,
        (thrown) => thrown,
      );
  });
  return is([error?.name, error?.message, results], ["UsageError", message, []], message);
});

/** Whether a process is gone within a few seconds. One that only waits to be reaped is. */
export async function isGone(pid) {
  const { spawnSync } = await import("node:child_process");
  for (let tries = 0; tries < 100; tries++) {
    const { stdout, error } = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" });
    if (error) throw error;
    if (/^\s*(Z|$)/.test(stdout)) return true;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return false;
}
