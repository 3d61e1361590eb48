// The program that this thread was started with, and who started it.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { known } from "../../libraries/known.js";
import { envText } from "../../platform/env.js";
import { isWorkerThread } from "../../platform/thread.js";

// Taken now, because a test of a command line may replace it.
const [, started] = process.argv;
// What `node -e`, stdin, the REPL and their like are called in a stack trace.
const NO_FILE = /^(REPL\d+$|data:)|(^|[\\/])(\[(eval\d*|stdin|worker eval)\]|\$deno\$(eval|stdin)\.\w+)$/;
let resolved: { file: string | undefined } | undefined;

/** The source of `node -e`, if that is what runs. */
export function evaluatedSource(): string | undefined {
  const source: unknown = Reflect.get(process, "_eval");
  return typeof source === "string" && !isWorkerThread() ? source : undefined;
}

/** The real path of the entry file, if there is one. */
export function entryFile(): string | undefined {
  return (resolved ??= { file: evaluatedSource() === undefined ? locate(started) : undefined }).file;
}

/** Whether a stack frame in this file belongs to the entry. */
export function isEntry(file: string): boolean {
  return NO_FILE.test(file) || file === started || file === entryFile();
}

/** Whether whoever started this thread can hear from it by messages, and so may never look at its exit code. */
export function reportsByMessage(): boolean {
  if (isWorkerThread()) return true;
  return process.send !== undefined && !known("exitCodeVariables").some((name) => envText(name));
}

/** Whether the entry is a command that its package installs. A runner's children are not. */
export function entryIsCommand(): boolean {
  const file = entryFile();
  for (let folder = file; folder !== undefined && folder !== dirname(folder);) {
    folder = dirname(folder);
    if (commandsOf(folder).includes(file)) return true;
  }
  return false;
}

function commandsOf(folder: string): (string | undefined)[] {
  try {
    const { bin = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
      bin?: string | Record<string, string>;
    };
    return (typeof bin === "string" ? [bin] : Object.values(bin)).map((path) => locate(join(folder, path)));
  } catch {
    return [];
  }
}

// Node accepts a link, a folder, or a name without its extension.
function locate(path: string | undefined): string | undefined {
  try {
    return path && realpathSync(createRequire(resolve(path)).resolve(resolve(path)));
  } catch {
    return undefined;
  }
}
