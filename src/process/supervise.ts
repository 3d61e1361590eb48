import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import type { ProcessTree } from "./process-tree.js";
import { waitAtMost } from "../platform/clock.js";

/** How long a background process may hold the pipes once the child has gone. */
const LINGER_MS = 1000;
/** How long a signal is given to work. */
const GRACE_MS = 250;

/** What may end a child early. */
export interface Supervision {
  /** No limit when left out. */
  timeoutMs?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** How a child ended. */
export interface ChildOutcome {
  /** `null` after a signal, and when it never started. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  /** Set when we ended it. Look here first: a child may catch our signal and exit with 0. */
  stoppedBy?: "timeout" | "abort";
  /** Why it could not be started, as a sentence. */
  startError?: string;
}

interface Pipe {
  stream: Readable | null;
  listener: (chunk: Buffer) => void;
}

/** Reads a child's pipes until it and its tree are gone. */
export async function supervise(
  child: ChildProcess,
  tree: ProcessTree,
  pipes: readonly Pipe[],
  { timeoutMs, signal }: Supervision,
): Promise<ChildOutcome> {
  let abort!: () => void;
  const aborted = new Promise<"abort">((resolve) => (abort = () => resolve("abort")));
  const thrown: unknown[] = [];
  const drained = Promise.all(pipes.map((pipe) => drain(pipe, thrown, abort)));
  const exited = new Promise<ChildOutcome>((resolve) => {
    child.once("exit", (exitCode, exitSignal) => resolve({ exitCode, signal: exitSignal }));
  });

  signal?.addEventListener("abort", abort);
  const first = await waitAtMost(timeoutMs ?? Infinity, Promise.race([exited, aborted]));
  const stoppedBy = typeof first === "object" ? undefined : (first ?? "timeout");
  if (stoppedBy) {
    tree.signal("SIGTERM");
    await waitAtMost(GRACE_MS, exited);
  }
  const closed = !stoppedBy && (await waitAtMost(LINGER_MS, Promise.race([drained, aborted])));
  if (Array.isArray(closed)) tree.sweep();
  else tree.signal("SIGKILL");
  const outcome = await exited;
  // The pipes close once their last writer is dead, and what is still in them is read first.
  await waitAtMost(GRACE_MS, drained);
  for (const { stream } of pipes) stream?.destroy();
  child.stdin?.destroy();
  signal?.removeEventListener("abort", abort);

  if (thrown.length > 0) throw thrown[0];
  return stoppedBy ? { ...outcome, stoppedBy } : outcome;
}

function drain({ stream, listener }: Pipe, thrown: unknown[], abort: () => void): Promise<void> {
  const fail = (error: unknown): void => {
    thrown.push(error);
    abort();
  };
  return new Promise((resolve) => {
    stream?.on("close", resolve).on("error", fail);
    stream?.on("data", (chunk: Buffer) => {
      try {
        if (thrown.length === 0) listener(chunk);
      } catch (error) {
        fail(error);
      }
    });
  });
}
