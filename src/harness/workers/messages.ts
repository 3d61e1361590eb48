// What passes between the harness, a process of its pool, and the worker thread in that.

/** The comment that keeps a file out of worker threads. */
export const PROCESS_COMMENT = "proofmark: process";

/** From the harness, as a line of JSON on descriptor 3: one file to run. */
export interface Task {
  /** Its absolute path. */
  file: string;
  args: string[];
  /** Written to stdout and stderr after the file's own output, and followed by a {@link Report} as a line of JSON. */
  endMark: string;
}

/** How a file ended. A process that must not be used again sends none, but exits as the file did. */
export interface Report {
  exitCode: number;
  /** What it did that only a process can do, as in "called process.chdir". */
  need?: string | undefined;
}

/** From the thread to its process. */
export type ThreadMessage =
  | { need: string }
  /** An uncaught error as text. The error itself loses its class on the way. */
  | { crash: string }
  /** The file listens for this signal. */
  | { signal: NodeJS.Signals }
  /** The file has started a child or loaded an addon, which may outlive the thread. */
  | { leftTraces: true };
