import type { TapEvents } from "../tap/events.js";
import type { TapResult } from "../tap/types.js";

/** One run of one file. */
export interface Job {
  /** The name as it was given. */
  readonly file: string;
  /** Its place in the order of starting, from 0. */
  readonly index: number;
}

/** How the source of a file's TAP came to its end. */
export interface Ending {
  /** `null` after a signal, and when there was no program or it never started. */
  exitCode: number | null;
  /** The signal that killed the program. `null` when the harness itself ended it. */
  signal: NodeJS.Signals | null;
  /** It ran past its time limit, and was ended. */
  timedOut: boolean;
  /** It was ended because the run stopped, so it has no verdict of its own. */
  cancelled: boolean;
  /** Why it could not be started or read, or which time limit it passed, as a sentence. */
  error: string | undefined;
}

/** What one file came to. */
export interface FileResult extends Job, Ending {
  /** Whether it passed: its TAP passes, and it ended well. */
  ok: boolean;
  /** The plan, counts, problems and bail-out of its TAP. */
  tap: TapResult;
  /** The numbers of its failed results, and of those beyond its plan. */
  failed: number[];
  /** The numbers of its TODO results that passed. */
  todoPassed: number[];
  /** When it started, in milliseconds since 1970. */
  startedAt: number;
  /** How long it took. */
  durationMs: number;
}

/** Whether a report lists this result as failed. As under prove, one beyond the file's plan is too. */
export function countsAsFailed({ test, depth }: TapEvents["test"], planned = Infinity): boolean {
  return !test.ok || (depth === 0 && test.number > planned);
}
