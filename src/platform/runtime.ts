/** The program that runs this code. Bun and Deno also claim a version of Node. */
export function runtimeName(): "node" | "bun" | "deno" {
  if ("bun" in process.versions) return "bun";
  return "deno" in process.versions ? "deno" : "node";
}

/** Whether this is not a worker thread. */
export function isMainThread(): boolean {
  return process.getBuiltinModule("node:worker_threads").isMainThread;
}
