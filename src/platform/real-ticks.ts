import { AsyncLocalStorage } from "node:async_hooks";
import { realProcess } from "./real-process.js";

type NextTick = (callback: (...args: unknown[]) => void, ...args: unknown[]) => void;

const ours = new AsyncLocalStorage<true>();
let running = 0;
let restore: (() => void) | undefined;

/**
 * Runs `work` with a `process.nextTick` that works. Sinon's fake timers replace it by default, and every stream
 * of Node's then stands still. The user's own ticks stay with the fake clock.
 */
export async function withRealTicks<Value>(work: () => Promise<Value>): Promise<Value> {
  const host: { nextTick: NextTick } = realProcess();
  if (!("clock" in host.nextTick)) return work();
  if (running++ === 0) restore = divert(host);
  try {
    return await ours.run(true, work);
  } finally {
    if (--running === 0) restore?.();
  }
}

function divert(host: { nextTick: NextTick }): () => void {
  const fake = host.nextTick;
  const diverted: NextTick = (callback, ...args) =>
    ours.getStore() ? void Promise.resolve().then(() => callback(...args)) : fake(callback, ...args);
  // The clock keeps its notes on the function, and reads them when it is taken off.
  host.nextTick = Object.assign(diverted, fake);
  return () => {
    if (host.nextTick === diverted) host.nextTick = fake;
  };
}
