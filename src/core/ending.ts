import { plural } from "../text/show.js";
import type { Hub } from "./hub.js";

/** What is to be said when a run ends, and the exit code that goes with it. */
export interface Ending {
  messages: string[];
  exitCode: number;
}

// An exit code is one byte: 256 failures must not wrap round to success.
const MOST_FAILURES = 254;
const NO_PLAN = 254;
/** The exit code of a run that broke off, or whose plan was not met. */
export const BROKEN = 255;
/** What Test::More and Proofmark say at the end of a run that has results and no plan. */
export const NO_PLAN_MESSAGE = "Tests were run but no plan was declared and done_testing() was not seen.";

/** Judges a finished run, in the words and exit codes that tools built around Test::More expect. */
export function judge(hub: Hub, exitCode = 0): Ending {
  const { count, planned, failed } = hub;
  const failures = Math.min(failed, MOST_FAILURES);
  if (hub.bailOut !== undefined) return { messages: [], exitCode: BROKEN };
  if (hub.noEnding) return { messages: [], exitCode };
  if (hub.skipAll !== undefined || (planned === undefined && count === 0)) {
    return { messages: [], exitCode: exitCode || failures };
  }

  const messages = planned === undefined ? [NO_PLAN_MESSAGE] : [];
  if (exitCode !== 0) {
    const when = count === 0 ? "before it could output anything" : `just after ${count}`;
    return { messages: [...messages, `Looks like your test exited with ${exitCode} ${when}.`], exitCode };
  }
  if (planned === undefined) return { messages, exitCode: failures || NO_PLAN };
  if (count === 0) return { messages: planned === 0 ? [] : ["No tests run!"], exitCode: BROKEN };

  const offPlan = planned !== count;
  if (offPlan) messages.push(`Looks like you planned ${plural(planned, "test")} but ran ${count}.`);
  if (failed > 0)
    messages.push(`Looks like you failed ${plural(failed, "test")} of ${count}${offPlan ? " run" : ""}.`);
  return { messages, exitCode: failures || (offPlan ? BROKEN : 0) };
}

/** Judges a finished run, tells the hub why it failed if it did, and returns the exit code. */
export function sumUp(hub: Hub, exitCode = 0): number {
  const ending = judge(hub, exitCode);
  for (const message of ending.messages) hub.send({ type: "diag", message, summary: true });
  return ending.exitCode;
}
