import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { openFifos, readFifo } from "./fifo.js";
import { openSocketPair } from "./socket-pair.js";
import type { SpawnSettings } from "./spawn.js";
import { withTempFolder } from "./temp-folder.js";

/** The three streams of a child that is about to start. */
export interface ChildStdio {
  settings: Pick<SpawnSettings, "stdio" | "input">;
  /** Our ends of stdout and, unless it is merged, of stderr. Empty if spawning is to make them. */
  readers: Readable[];
  /** Closes our copies of the child's ends, without which no reader would come to its end. */
  handOver(): void;
}

/** Opens a child's streams. With `merge`, stdout and stderr are one pipe. */
export async function openStdio(input: string | Uint8Array | undefined, merge: boolean): Promise<ChildStdio> {
  const fifos = await openFifos(merge ? 1 : 2);
  if (fifos[0] === undefined) return openSockets(input, merge);
  const stdin = input === undefined ? undefined : await openInput(input);
  const [stdout, stderr = stdout] = [fifos[0].write, fifos[1]?.write];
  const ends = new Set([stdin ?? stdout, stdout, stderr]);
  return {
    settings: { stdio: [stdin ?? "ignore", stdout, stderr] },
    readers: fifos.map(({ read }) => readFifo(read)),
    handOver() {
      for (const end of ends) closeSync(end);
      ends.clear();
    },
  };
}

async function openSockets(input: string | Uint8Array | undefined, merge: boolean): Promise<ChildStdio> {
  const pair = merge ? await openSocketPair() : undefined;
  const output = pair?.writer ?? "pipe";
  return {
    settings:
      input === undefined
        ? { stdio: ["ignore", output, output] }
        : { stdio: ["pipe", output, output], input },
    readers: pair ? [pair.reader] : [],
    handOver: () => pair?.writer.destroy(),
  };
}

// A file, because opening a named pipe as /dev/stdin would wait for ever once its writer is done.
function openInput(input: string | Uint8Array): Promise<number> {
  return withTempFolder((folder) => {
    writeFileSync(join(folder, "input"), input);
    return openSync(join(folder, "input"), "r");
  });
}
