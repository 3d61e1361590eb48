import type { TapProblem } from "../../tap/types.js";
import type { Stop } from "../aggregator.js";
import type { FileResult } from "../file-result.js";

/** Why a file failed, apart from its failed results: one sentence for each cause. */
export function problems(result: FileResult): string[] {
  const { ok, exitCode, signal } = result;
  if (ok) return [];
  const status = [exitCode ? `Non-zero exit status: ${exitCode}` : "", signal ? `Killed by ${signal}` : ""];
  return [...interruptions(result), ...status.filter(Boolean), ...parseErrors(result)];
}

/** What kept a file from running to its end. */
export function interruptions({ error, cancelled, tap: { bailOut } }: FileResult): string[] {
  return [
    ...(bailOut ? [withReason("Bailed out", bailOut.reason)] : []),
    ...(cancelled ? ["Cancelled before its end."] : []),
    ...(error === undefined ? [] : [error]),
  ];
}

/** What is wrong with a file's TAP, in prove's words where it has any. */
export function parseErrors(result: FileResult): string[] {
  const { plan, counts, problems } = result.tap;
  const interrupted = interruptions(result).length > 0;
  const wordsFor = (problem: TapProblem): string | false => {
    const { code, line, message } = problem;
    if (code === "bail-out") return false;
    if (code === "extra-plan") return "More than one plan found in TAP output";
    // An interruption explains what is missing.
    if (code === "no-plan" && !plan && problem === problems.findLast((other) => other.code === code)) {
      return !interrupted && "No plan found in TAP output";
    }
    if (code === "wrong-count" && line === plan?.line) {
      return !interrupted && `Bad plan.  You planned ${plan.count} tests but ran ${counts.total}.`;
    }
    if (code === "number-out-of-range" && plan && counts.total > plan.count) return false;
    return `Line ${line}: ${message}`;
  };
  return problems.map(wordsFor).filter((text) => text !== false);
}

/** Why a run ended early. */
export function stopSentence({ reason }: Stop): string {
  return withReason("Further testing stopped", reason);
}

function withReason(start: string, reason: string): string {
  return reason ? `${start}: ${reason}` : `${start}.`;
}
