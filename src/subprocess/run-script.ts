import { contextAbove } from "../core/context.js";
import { parseTap } from "../tap/parser.js";
import type { TapResult } from "../tap/types.js";
import { UsageError } from "../text/usage.js";
import { execute } from "./running/execute.js";
import { checkScript, type ScriptOptions, type ScriptSource } from "./running/options.js";
import { placesOf } from "./running/places.js";

/** What a script wrote, and how it ended. */
export interface ScriptRun {
  stdout: string;
  stderr: string;
  /** `null` when a signal ended it, and after a timeout. */
  exitCode: number | null;
  /** The name of the signal that ended it, such as `"SIGTERM"`. */
  signal: string | null;
  /** Whether it was ended for taking longer than `timeoutMs`. */
  timedOut: boolean;
  /** `stdout`, read as TAP. Its `ok` speaks of the text alone, not of how the script ended. */
  tap: TapResult;
}

/**
 * Runs a script in a process of its own, and reports nothing. It rejects if the script cannot be started or
 * writes too much, so that neither can pass for a script that failed.
 *
 * The rejection is a `UsageError`. `wantTest` does nothing in this script.
 *
 * When the script ends, so does all that it started. A background process that holds the output gets one
 * second to finish. Only Linux can find an orphan that has left the process group, and Windows finds
 * descendants only while the script lives. The temporary folder is always removed, also after `process.exit`
 * or Ctrl-C.
 */
export async function runScript(source: ScriptSource, options: ScriptOptions = {}): Promise<ScriptRun> {
  checkScript("runScript", source, options);
  const { file, line } = contextAbove(runScript);
  const request = { source, options, caller: { file, line }, judged: false };
  const run = await execute(request);
  const refusal = run.startError ?? run.overflow;
  if (refusal !== undefined) throw new UsageError(refusal);

  const places = options.mapLocations ? placesOf(run.stage, request) : undefined;
  const read = (bytes: Buffer): string => places?.show(bytes.toString()) ?? bytes.toString();
  const [stdout, stderr] = [read(run.stdout), read(run.stderr)];
  const timedOut = run.stoppedBy === "timeout";
  return {
    stdout,
    stderr,
    // A script may catch our signal and exit with 0.
    exitCode: timedOut ? null : run.exitCode,
    signal: run.signal,
    timedOut,
    tap: parseTap(places ? stdout : run.stdout),
  };
}
