// Node gives a child sockets, which Linux will not open by name: `echo > /dev/stderr` fails with ENXIO.
// Node has no `pipe()` either, so real pipes are made by `mkfifo`.
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { realTimer } from "../platform/clock.js";
import { isMarkedAsPlainScript } from "../platform/plain-script-mark.js";
import { isMainThread, runtimeName } from "../platform/runtime.js";
import { toolEnvironment } from "./system-tools.js";
import { withTempFolder } from "./temp-folder.js";

/** Starting `mkfifo` takes milliseconds, so a busy run makes up to this many pipes at a time. */
const LARGEST_BATCH = 32;
/** How long unused pipes are kept. */
const IDLE_MS = 500;

/** The descriptors of a pipe that has no name left on disk. */
export interface Fifo {
  read: number;
  write: number;
}

const spares: Fifo[] = [];
let taken = 0;
let cancelIdle: (() => void) | undefined;

/** `count` new pipes. There are none where sockets do as well, or where they cannot be made. */
export async function openFifos(count: number): Promise<Fifo[]> {
  if (process.platform !== "linux") return [];
  try {
    const batch = Math.max(count, Math.min(taken, LARGEST_BATCH));
    while (spares.length < count) await withTempFolder((folder) => makeSpares(folder, batch));
    taken += count;
    return spares.splice(0, count);
  } catch {
    return [];
  } finally {
    cancelIdle?.();
    cancelIdle = realTimer(IDLE_MS, closeSpares);
  }
}

/** A stream of what is written to a pipe. It takes over the descriptor. */
export function readFifo(descriptor: number): Readable {
  // A thread of --workers poses as the main one, and only its mark shows that it may not be.
  if (runtimeName() === "node" && isMainThread() && !isMarkedAsPlainScript()) {
    const { Socket } = process.getBuiltinModule("node:net");
    return new Socket({ fd: descriptor, readable: true, writable: false });
  }
  // A socket of Bun's or Deno's cannot take over a descriptor, and a worker would close it again as it ends.
  const cat = process.getBuiltinModule("node:child_process").spawn("cat", [], {
    env: toolEnvironment(),
    stdio: [descriptor, "pipe", "ignore"],
  });
  closeSync(descriptor);
  const stream = cat.stdout as Readable;
  cat.on("error", (error) => stream.destroy(error));
  return stream.on("close", () => cat.kill("SIGKILL"));
}

function makeSpares(folder: string, count: number): void {
  const paths = Array.from({ length: count }, (_, index) => join(folder, String(index)));
  const { execFileSync } = process.getBuiltinModule("node:child_process");
  execFileSync("mkfifo", paths, { env: toolEnvironment(), stdio: "ignore" });
  for (const path of paths) {
    // Opening one end waits for the other, unless both are open already.
    const both = openSync(path, "r+");
    spares.push({ read: openSync(path, "r"), write: openSync(path, "w") });
    closeSync(both);
  }
}

function closeSpares(): void {
  taken = 0;
  for (const { read, write } of spares.splice(0)) for (const end of [read, write]) closeSync(end);
}
