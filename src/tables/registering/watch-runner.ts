import type { Site } from "../../core/events.js";
import type { Callable } from "../../core/site.js";
import { detectRunner } from "../../hosts/detect.js";
import { entryIsCommand, reportsByMessage } from "../../hosts/evidence/entry.js";
import { tapRun } from "../../hosts/plain-script.js";
import { known } from "../../libraries/known.js";
import { envText } from "../../platform/env.js";
import { decideExitCode } from "../../platform/exit.js";
import { realStream, writePastStubs } from "../../platform/real-output.js";
import { shared } from "../../platform/shared.js";
import { commentLines } from "../../tap/write.js";
import { showPlace } from "../../text/frames.js";

const ESCAPE = 'If that is meant, call setHost("throw") first.';

const state = shared<{ isWatching?: true; ran?: true; failedTitle?: string }>("tableRunner", () => ({}));

/**
 * Fails a script that hands tables to a runner which is never started, or which sets no exit code. A runner's own
 * command is left alone, as it may have been told to run other tests only.
 */
export function watchRunner(test: Callable, table: Site): void {
  if (state.isWatching || known("startsItself").some((isItsTest) => isItsTest(test))) return;
  if (reportsByMessage() || entryIsCommand() || known("exitCodeVariables").some(envText)) return;
  state.isWatching = true;
  decideExitCode((exitCode) => {
    const problem = exitCode === 0 && !detectRunner()?.hasTests?.() ? problemOf(table) : undefined;
    if (problem === undefined) return exitCode;
    writePastStubs(realStream("stderr"), commentLines(`${problem}\n${ESCAPE}`));
    return 1;
  });
}

/** Records that the runner has run a table's test. */
export function noteRun(title: string, passed: boolean): void {
  state.ran = true;
  if (!passed) state.failedTitle ??= title;
}

function problemOf(table: Site): string | undefined {
  if (!state.ran)
    return `No test of the table at ${showPlace(table)} was run. Start its runner, or use that runner's command.`;
  // A script that prints results of its own may be testing a table, and catch its failures on purpose.
  if (state.failedTitle === undefined || tapRun().started) return undefined;
  return `The test "${state.failedTitle}" failed, but its runner would have exited with 0.`;
}
