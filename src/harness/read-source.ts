import { Readable } from "node:stream";
import { runChild, type ChildOutcome } from "../process/child.js";
import { realTimer } from "../platform/clock.js";
import { refuse } from "../text/usage.js";
import { messageOf } from "./errors.js";
import type { Ending } from "./file-result.js";
import { checkStrings } from "./options.js";
import type { ParserArgs, Source } from "./types.js";
import type { WorkerPool } from "./workers/pool.js";

/** Where a source's output goes, and what ends it early. */
export interface Sink {
  signal: AbortSignal;
  stdout: (chunk: string | Uint8Array) => void;
  stderr: (chunk: Buffer) => void;
}

type Recorded = Extract<Source, { tap: unknown }>["tap"];

const NO_PROGRAM = { exitCode: null, signal: null };

/** Runs or reads a source to its end. A program that the pool takes runs in a worker thread. */
export async function readSource(args: ParserArgs, sink: Sink, pool?: WorkerPool): Promise<Ending> {
  const { exitCode, signal, stoppedBy, startError } = await outcomeOf(args, sink, pool);
  const timedOut = stoppedBy === "timeout";
  return {
    // What our own signal did to it says nothing about the test.
    ...(stoppedBy ? NO_PROGRAM : { exitCode, signal }),
    timedOut,
    cancelled: stoppedBy === "abort",
    error: timedOut ? `Timed out after ${(args.timeoutMs as number) / 1000} s.` : startError,
  };
}

async function outcomeOf(args: ParserArgs, sink: Sink, pool: WorkerPool | undefined): Promise<ChildOutcome> {
  const { source, merge = false, timeoutMs } = args;
  if (typeof source === "object" && source !== null) {
    if ("error" in source) return { ...NO_PROGRAM, startError: messageOf(source.error) };
    if ("tap" in source) return readRecorded(source.tap, timeoutMs, sink);
    if ("command" in source) {
      checkStrings("A source's command", source.command);
      const inWorker = pool?.run(source, merge, { ...sink, timeoutMs });
      if (inWorker) return inWorker;
      const { command, env, cwd } = source;
      const stderr = merge ? "merge" : sink.stderr;
      // As under prove, one file may start a server for those that follow.
      return runChild({ ...sink, command, env, cwd, stderr, timeoutMs, spareDaemons: true, plain: true });
    }
  }
  return refuse("A source", "an object with command, tap or error", source);
}

function readRecorded(tap: Recorded, timeoutMs: number | undefined, sink: Sink): Promise<ChildOutcome> {
  // Taken for an iterable, a Uint8Array would give numbers.
  const chunks = ArrayBuffer.isView(tap) ? [tap] : tap;
  const stream = chunks instanceof Readable ? chunks : Readable.from(chunks);
  let cancelTimer: (() => void) | undefined;
  let open = true;

  return new Promise<ChildOutcome>((resolve, reject) => {
    const end = (outcome: Partial<ChildOutcome>): void => {
      open = false;
      resolve({ ...NO_PROGRAM, ...outcome });
    };
    if (sink.signal.aborted) end({ stoppedBy: "abort" });
    sink.signal.addEventListener("abort", () => end({ stoppedBy: "abort" }));
    cancelTimer = realTimer(timeoutMs ?? Infinity, () => end({ stoppedBy: "timeout" }));
    stream.on("error", (error) => end({ startError: `Cannot read the TAP: ${messageOf(error)}` }));
    stream.on("end", () => end({}));
    stream.on("close", () => end({ startError: "Cannot read the TAP: its stream was closed early." }));
    if (!stream.readable) end({});
    stream.on("data", (chunk: string | Uint8Array) => {
      try {
        if (open) sink.stdout(chunk);
      } catch (error) {
        open = false;
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
        reject(error);
      }
    });
  }).finally(() => {
    cancelTimer?.();
    stream.destroy();
  });
}
