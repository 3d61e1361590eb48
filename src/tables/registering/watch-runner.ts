import type { Site } from "../../core/events.js";
import type { Callable } from "../../core/site.js";
import { detectRunner } from "../../hosts/detect.js";
import { entryIsCommand, reportsByMessage } from "../../hosts/evidence/entry.js";
import { known } from "../../libraries/known.js";
import { envText } from "../../platform/env.js";
import { decideExitCode } from "../../platform/exit.js";
import { realStream, writePastStubs } from "../../platform/real-output.js";
import { shared } from "../../platform/shared.js";
import { commentLines } from "../../tap/write.js";
import { showPlace } from "../../text/frames.js";
import type { Findings } from "./table-test.js";

/** What a runner has made of the tables that it was given. */
interface Progress {
  firstTable: Site;
  hasBegun: boolean;
  running: Set<string>;
  failed: string | undefined;
}

/** Runs a table's test, and records what came of it. */
export type Follow = (title: string, run: () => Promise<Findings>) => Promise<Findings>;

const ESCAPE = 'If that is meant, call setHost("throw") first.';

const watched = shared("tableRunners", () => new Map<Callable, Progress>());

/**
 * Fails a script that hands tables to a runner which never starts, never finishes, or sets no exit code. A runner's
 * own command is left alone, as it may have been told to run other tests only.
 */
export function watchRunner(test: Callable, table: Site): Follow | undefined {
  if (known("startsItself").some((isItsTest) => isItsTest(test))) return undefined;
  if (reportsByMessage() || entryIsCommand() || known("exitCodeVariables").some(envText)) return undefined;
  if (watched.size === 0) decideExitCode(judge);
  const progress = watched.get(test) ?? {
    firstTable: table,
    hasBegun: false,
    running: new Set(),
    failed: undefined,
  };
  watched.set(test, progress);
  return async (title, run) => {
    progress.hasBegun = true;
    progress.running.add(title);
    let findings: Findings | undefined;
    try {
      return (findings = await run());
    } finally {
      progress.running.delete(title);
      if (findings?.problems.length !== 0) progress.failed ??= title;
    }
  };
}

function judge(exitCode: number): number {
  if (exitCode !== 0 || detectRunner()?.hasTests?.()) return exitCode;
  const problem = [...watched.values()].map(problemOf).find(Boolean);
  if (problem === undefined) return 0;
  writePastStubs(realStream("stderr"), commentLines(`${problem}\n${ESCAPE}`));
  return 1;
}

function problemOf({ firstTable, hasBegun, running: [unfinished], failed }: Progress): string | undefined {
  if (!hasBegun)
    return `No test of the table at ${showPlace(firstTable)} was run. Its runner was never started, or ran other tests only.`;
  if (unfinished !== undefined) return `The test "${unfinished}" never ended.`;
  return failed && `The test "${failed}" failed, but its runner would have exited with 0.`;
}
