import timers from "node:timers";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

// Taken now, because some fake timers replace the members of node:timers as well as the globals.
export const { setTimeout, clearTimeout, setImmediate, clearImmediate } = timers;

/** Real milliseconds since some fixed time. No library of fake timers replaces this clock. */
export const now = (): number => process.uptime() * 1000;

/** Calls back after `ms` real milliseconds, and returns the way to cancel. */
export function realTimer(ms: number, callback: () => void, { keepAlive = false } = {}): () => void {
  const delay = Math.min(Math.max(ms, 1), LONGEST_TIMER_MS);
  const timer = setTimeout(callback, delay);
  if (!keepAlive) timer.unref();
  if ("_idleTimeout" in timer) return () => clearTimeout(timer);
  // The timers were fake before Proofmark was loaded. No library replaces a socket's idle timer.
  clearTimeout(timer);
  const socket = new (process.getBuiltinModule("node:net").Socket)().setTimeout(delay, callback);
  return () => void socket.setTimeout(0);
}

/** Waits for one turn of the event loop, by which time Node has told of every unhandled rejection. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Waits for `ms` real milliseconds. */
export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => realTimer(ms, resolve, { keepAlive: true }));
}

/** What the promise gives, or `undefined` once `ms` real milliseconds have passed. */
export function waitAtMost<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  let cancel: () => void;
  const timeUp = new Promise<undefined>((resolve) => {
    const wait = (delay: number, next: () => void): unknown =>
      (cancel = realTimer(delay, next, { keepAlive: true }));
    // If this process was busy, timers run before waiting events do. The second timer lets those in first.
    wait(ms, () => wait(1, () => resolve(undefined)));
  });
  return Promise.race([promise, timeUp]).finally(() => cancel());
}
