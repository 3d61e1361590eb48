import type { ChildProcess, SpawnOptions } from "node:child_process";
import { builtin } from "../platform/real.js";

/** Node's own `spawn`, with every failure to start told in the same way: no `pid`, and an `error` event. */
export function plainSpawn(program: string, args: string[], options: SpawnOptions): ChildProcess {
  const childProcess = builtin("node:child_process");
  try {
    return childProcess.spawn(program, args, options);
  } catch (error) {
    const child = new childProcess.ChildProcess();
    queueMicrotask(() => child.emit("error", error));
    return child;
  }
}
