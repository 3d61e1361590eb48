// A host may swap timers and the globals for imitations. Children need the real ones.
import type * as Net from "node:net";
import type { execa } from "execa";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** One of Node's modules, loaded on first use. */
export const builtin: NodeJS.Process["getBuiltinModule"] = (id: string) => process.getBuiltinModule(id);

/**
 * Calls back after a while, and returns the way to cancel. It does not keep this process alive.
 * It is a socket's idle timer, because that is the one timer that no library of fake timers replaces.
 */
export function realTimer(ms: number, callback: () => void): () => void {
  const net: typeof Net = builtin("node:net");
  const socket = new net.Socket().setTimeout(Math.min(Math.max(ms, 1), LONGEST_TIMER_MS), callback);
  return () => void socket.setTimeout(0);
}

/** execa, loaded on first use. */
export async function loadExeca(): Promise<typeof execa> {
  return (await import("execa")).execa;
}
