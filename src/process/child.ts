import type { Writable } from "node:stream";
import { openStdio } from "./child-stdio.js";
import { childEnvironment, type Environment } from "./environment.js";
import { onParentExit } from "./parent-exit.js";
import { killCommand, newTreeMark, processTree } from "./process-tree.js";
import { spawnDirectly, spawnWithExeca } from "./spawn.js";
import { withRealTicks } from "../platform/real-ticks.js";
import { explainStartError } from "./start-error.js";
import { supervise, type ChildOutcome, type Supervision } from "./supervise.js";

export type { ChildOutcome } from "./supervise.js";

/** How to run a child, and where its output goes. */
interface ChildOptions extends Supervision {
  /** The program and its arguments. No shell reads them. */
  command: readonly string[];
  cwd?: string | undefined;
  /** Laid over this process's environment, once that is cleaned. `undefined` removes a variable. */
  env?: Environment | undefined;
  /** The whole of stdin. Without it, stdin is empty. */
  input?: string | Uint8Array | undefined;
  stdout: (chunk: Buffer) => void;
  /** `"merge"` gives the child one pipe for both streams, so `stdout` gets them in the order written. */
  stderr: ((chunk: Buffer) => void) | "merge";
  /** After an ordinary exit, leave alone a daemon: what has left the process group and let go of the pipes. */
  spareDaemons?: boolean | undefined;
  /** Gives the child a descriptor 3, and is called with our end of it. */
  channel?: ((stream: Writable) => void) | undefined;
  /** Do without execa where that can be done. */
  plain?: boolean | undefined;
}

/**
 * Runs a program to its end, handing on its output as it comes, and then ends whatever it left running.
 * A program that cannot start is an outcome too. If a callback throws, the child is ended and this rejects.
 */
export function runChild(options: ChildOptions): Promise<ChildOutcome> {
  return withRealTicks(() => spawnAndSupervise(options));
}

async function spawnAndSupervise(options: ChildOptions): Promise<ChildOutcome> {
  const { command, cwd, input, stdout, stderr } = options;
  const [program = "", ...args] = command;
  const needsExeca = !options.plain || input !== undefined || process.platform === "win32";
  const spawn = needsExeca ? spawnWithExeca : spawnDirectly;
  const stdio = await openStdio(input, stderr === "merge");
  const mark = newTreeMark();
  try {
    if (options.signal?.aborted) return { exitCode: null, signal: null, stoppedBy: "abort" };
    const { child, failure } = spawn(program, args, {
      ...(cwd !== undefined && { cwd }),
      ...stdio.settings,
      ...(options.channel && { stdio: [...stdio.settings.stdio, "pipe"] }),
      env: { ...childEnvironment(options.env), ...mark.env },
      // A process group of its own can be ended at one stroke.
      detached: process.platform !== "win32",
    });
    stdio.handOver();
    if (child?.pid === undefined) {
      return { exitCode: null, signal: null, startError: explainStartError(await failure, program, cwd) };
    }
    // A child that has gone cannot read it, and its outcome says why.
    options.channel?.((child.stdio[3] as Writable).on("error", () => undefined));
    const tree = processTree(child.pid, mark, options.spareDaemons);
    const forget = onParentExit(() => tree.signal("SIGKILL"), killCommand(child.pid, mark));
    const pipes = [
      { stream: stdio.readers[0] ?? child.stdout, listener: stdout },
      ...(typeof stderr === "function"
        ? [{ stream: stdio.readers[1] ?? child.stderr, listener: stderr }]
        : []),
    ];
    return await supervise(child, tree, pipes, options).finally(forget);
  } finally {
    stdio.handOver();
    for (const reader of stdio.readers) reader.destroy();
  }
}
