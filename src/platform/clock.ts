import timers from "node:timers";

// Taken now, because some fake timers replace the members of node:timers as well as the globals.
export const { setTimeout, clearTimeout, setImmediate, clearImmediate } = timers;

/** Real milliseconds since some fixed time. No library of fake timers replaces this clock. */
export const now = (): number => process.uptime() * 1000;

/** Waits for one turn of the event loop, by which time Node has told of every unhandled rejection. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Waits for `ms` real milliseconds. */
export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Waits for a promise, but no longer than `ms`. */
export async function waitAtMost(ms: number, promise: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  try {
    await Promise.race([promise, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]);
  } finally {
    clearTimeout(timer);
  }
}
