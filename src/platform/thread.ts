import { workerLibrary } from "./lazy-modules.js";

/** Whether this code runs in a worker thread. */
export function isWorkerThread(): boolean {
  // Node disables this in a worker. Asking `node:worker_threads` would cost every script a millisecond.
  const onNode = !("Bun" in globalThis || "Deno" in globalThis);
  return onNode ? Reflect.has(Reflect.get(process, "abort"), "disabled") : !workerLibrary().isMainThread;
}
