// A worker thread that is terminated runs no listener, and hears no signal. But its pipes close, and a shell
// that reads one of them can then do what the thread left undone.
import type { Writable } from "node:stream";
import { isMainThread } from "../platform/runtime.js";
import { quote, toolEnvironment } from "./system-tools.js";

let shell: Writable | undefined;

/** Sets the shell commands that run if this thread ends. An empty list lets the shell go. */
export function setWatchdog(commands: readonly string[]): void {
  if (process.platform === "win32" || isMainThread()) return;
  if (commands.length > 0) {
    (shell ??= startShell()).write(`trap ${quote(commands.join("\n"))} EXIT\n`);
  } else {
    shell?.end("trap - EXIT\n");
    shell = undefined;
  }
}

function startShell(): Writable {
  const child = process.getBuiltinModule("node:child_process").spawn("sh", [], {
    env: toolEnvironment(),
    stdio: ["pipe", "ignore", "ignore"],
    // Out of reach of the Ctrl-C that ends this process.
    detached: true,
  });
  // Without a shell there is no watchdog, and all else works.
  child.on("error", () => undefined).unref();
  return child.stdin.on("error", () => undefined);
}
