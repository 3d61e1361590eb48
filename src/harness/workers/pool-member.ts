import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import type { Writable } from "node:stream";
import { realTimer } from "../../platform/clock.js";
import { ownFile } from "../../platform/own-files.js";
import { runChild, type ChildOutcome } from "../../process/child.js";
import type { Environment } from "../../process/environment.js";
import { MarkedOutput } from "./marked-output.js";
import { PROCESS_COMMENT, type Report, type Task } from "./messages.js";

/** What the files that share a process have in common. */
export interface Setting {
  /** Node and its flags. */
  node: readonly string[];
  env: Environment | undefined;
  merge: boolean;
}

/** Where a file's output goes, and what ends it early. */
export interface Supervisor {
  signal: AbortSignal;
  timeoutMs: number | undefined;
  stdout: (chunk: Buffer) => void;
  stderr: (chunk: Buffer) => void;
}

/**
 * A child process that runs one file after another, each in a fresh thread. The thread is not in the harness's own
 * process, so a file has real descriptors 1 and 2, cannot take the harness down, and is ended like any other child.
 */
export class PoolMember {
  readonly #ended: Promise<ChildOutcome>;
  readonly #stop = new AbortController();
  readonly #channel: Promise<Writable>;
  readonly #merge: boolean;
  /** The stdout and stderr of the file that runs. */
  #outputs: MarkedOutput[] = [];
  #alive = true;

  constructor({ node, env, merge }: Setting) {
    const main = ownFile("cjs/worker-pool-process.cjs");
    const reader = (index: number) => (chunk: Buffer) => this.#outputs[index]?.write(chunk);
    let channel!: (stream: Writable) => void;
    this.#channel = new Promise((resolveChannel) => (channel = resolveChannel));
    this.#merge = merge;
    this.#ended = runChild({
      ...{ command: [...node, main, ...(merge ? ["--merge"] : [])], env, channel, signal: this.#stop.signal },
      ...{ stdout: reader(0), stderr: merge ? "merge" : reader(1), spareDaemons: true, plain: true },
    }).finally(() => (this.#alive = false));
  }

  /** Whether it can take another file. */
  get alive(): boolean {
    return this.#alive;
  }

  /** Runs a file to its end, and says of it what `runChild` would. */
  async run(
    file: string,
    args: string[],
    { signal, timeoutMs, stdout, stderr }: Supervisor,
  ): Promise<ChildOutcome> {
    const task: Task = { file: resolve(file), args, endMark: `\0${randomUUID()}` };
    const listeners = this.#merge ? [stdout] : [stdout, stderr];
    this.#outputs = listeners.map((listener) => new MarkedOutput(task.endMark, listener));
    void this.#channel.then((channel) => channel.write(`${JSON.stringify(task)}\n`));

    let stoppedBy: ChildOutcome["stoppedBy"];
    const stop = (cause: "timeout" | "abort"): void => {
      stoppedBy ??= cause;
      this.#stop.abort();
    };
    const onAbort = (): void => stop("abort");
    // If this process was busy, timers run before waiting events do. The second timer lets those in first.
    let cancelTimer = realTimer(
      timeoutMs ?? Infinity,
      () => (cancelTimer = realTimer(1, () => stop("timeout"))),
    );
    signal.addEventListener("abort", onAbort);
    try {
      const reported = Promise.all(this.#outputs.map(({ report }) => report));
      const end = await Promise.race([reported, this.#ended]);
      const report = Array.isArray(end) ? (end[0] as Report) : undefined;
      if (!report || report.need || stoppedBy) await this.close();
      for (const output of this.#outputs.splice(0)) output.flush();
      if (!report) return outcomeOfProcess(end as ChildOutcome, stoppedBy);
      return stoppedBy ? { exitCode: null, signal: null, stoppedBy } : outcomeOfThread(report);
    } finally {
      cancelTimer();
      signal.removeEventListener("abort", onAbort);
    }
  }

  /** Ends the process, and whatever it has started. */
  async close(): Promise<void> {
    this.#alive = false;
    this.#stop.abort();
    await this.#ended;
  }
}

/** A process that had exited before it was told to stop was only waiting for its pipes to close. */
function outcomeOfProcess(outcome: ChildOutcome, stoppedBy: ChildOutcome["stoppedBy"]): ChildOutcome {
  return outcome.stoppedBy && stoppedBy ? { ...outcome, stoppedBy } : outcome;
}

function outcomeOfThread({ exitCode, need }: Report): ChildOutcome {
  if (need === undefined) return { exitCode, signal: null };
  const advice = `Put the comment "// ${PROCESS_COMMENT}" in the file to give it one.`;
  return {
    exitCode: null,
    signal: null,
    startError: `It ${need}, which needs a process, not a worker. ${advice}`,
  };
}
