import { clip } from "../../text/diff.js";
import { plural, showBrief } from "../../text/show.js";
import type { Execution } from "../running/execute.js";
import { NO_PLAN_MESSAGE } from "../../core/ending.js";
import { DEFAULT_TIMEOUT_MS } from "../running/options.js";
import { MAX_LINES, type Output } from "./printed.js";

const PROBLEMS_SHOWN = 5;
/** Test::More's exit code for a missing plan, and the highest that it gives for failures. */
const HIGHEST_EXIT_CODE = 254;

/** Why a script did not come to its own end, if it did not. Whatever else is wrong follows from that. */
export function brokeOff(run: Execution, output: Output, timeoutMs = DEFAULT_TIMEOUT_MS): string | undefined {
  if (run.overflow !== undefined) return run.overflow;
  if (run.stoppedBy === "timeout") return `The script timed out after ${timeoutMs} ms (timeoutMs).`;
  if (run.signal !== null) return `The script was killed by ${run.signal}.`;
  if (run.log.crash !== undefined) return `The script crashed: ${clip(run.log.crash.replace(/\n.*/s, ""))}`;
  if (output.tooLong) return `The script wrote too much output to judge: more than ${MAX_LINES} lines.`;
  return undefined;
}

/** What is wrong with a finished script besides its lines: their number, their TAP, and its exit code. */
export function problemsOf(
  run: Execution,
  output: Output,
  plan: number,
  exitCode: number | undefined,
): string[] {
  const { counts, problems } = output.tap;
  const { misdirected } = run.log;
  const expected = exitCode === undefined ? usualExitCodes(output) : [exitCode];
  const found = [
    counts.total !== plan && `The script gave ${plural(counts.total, "result")}, but the plan is ${plan}.`,
    misdirected !== undefined &&
      `The script wrote ${showBrief(misdirected)} to stderr, where no harness reads it.`,
    // A bail-out is a line, which can be declared.
    ...problems
      .filter(({ code }) => code !== "bail-out")
      .slice(0, PROBLEMS_SHOWN)
      .map(({ line, message }) => `Line ${line} of its output breaks the rules of TAP. ${message}`),
    !expected.includes(run.exitCode as number) &&
      `The script exited with ${String(run.exitCode)}, not ${expected.join(" or ")} (exitCode).`,
  ];
  return found.filter((problem) => problem !== false);
}

/** A producer may tell of failures by 1 or by their number, or leave that to its TAP. */
function usualExitCodes({ tap, lines, planless }: Output): number[] {
  const { fail } = tap.counts;
  if (fail > 0) return [...new Set([0, 1, Math.min(fail, HIGHEST_EXIT_CODE)])];
  return planless && lines.some(({ text }) => text === `# ${NO_PLAN_MESSAGE}`) ? [HIGHEST_EXIT_CODE] : [0];
}
