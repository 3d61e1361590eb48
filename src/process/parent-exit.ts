import { realProcess } from "../platform/real-process.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const cleanups = new Set<() => void>();
let stopListening: (() => void) | undefined;

/** Runs `cleanup` if this process exits or is interrupted. Returns the way to call that off. */
export function onParentExit(cleanup: () => void): () => void {
  stopListening ??= listen();
  cleanups.add(cleanup);
  return () => {
    cleanups.delete(cleanup);
    if (cleanups.size === 0) release();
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
  for (const cleanup of [...cleanups].reverse()) cleanup();
  cleanups.clear();
  release();
}

function release(): void {
  stopListening?.();
  stopListening = undefined;
}
