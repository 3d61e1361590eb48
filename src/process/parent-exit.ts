import { realProcess } from "../platform/real-process.js";
import { setWatchdog } from "./watchdog.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const cleanups = new Map<() => void, string>();
let stopListening: (() => void) | undefined;

/**
 * Runs `cleanup` if this process exits or is interrupted. `command` does the same in a shell, for a worker thread
 * that is ended from outside. Returns the way to call both off.
 */
export function onParentExit(cleanup: () => void, command: string): () => void {
  stopListening ??= listen();
  cleanups.set(cleanup, command);
  setWatchdog([...cleanups.values()].reverse());
  return () => {
    cleanups.delete(cleanup);
    release();
  };
}

function listen(): () => void {
  const parent = realProcess();
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    // Listening took away the signal's usual effect. Unless someone else handles it, give that back.
    if (parent.listenerCount(signal) === 0) parent.kill(parent.pid, signal);
  };
  parent.on("exit", cleanUp);
  // First in line, so that a listener that counts its rivals finds us gone.
  for (const signal of SIGNALS) parent.prependListener(signal, onSignal);
  return () => {
    parent.off("exit", cleanUp);
    for (const signal of SIGNALS) parent.off(signal, onSignal);
  };
}

function cleanUp(): void {
  // Last in, first out: a child is ended before its folder is removed.
  for (const cleanup of [...cleanups.keys()].reverse()) cleanup();
  cleanups.clear();
  release();
}

function release(): void {
  setWatchdog([...cleanups.values()].reverse());
  if (cleanups.size > 0) return;
  stopListening?.();
  stopListening = undefined;
}
