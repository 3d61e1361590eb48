import { fstatSync } from "node:fs";
import Module from "node:module";
import { format, inspect, types } from "node:util";
import { isMainThread, runtimeName } from "../../platform/runtime.js";
import type { Log } from "./log.js";
import { findResult } from "./settings.js";
import { isStderr, type Listener, watchNodeWrites, watchWriters } from "./stderr-writes.js";
import { after } from "./wrap.js";

type Stdio = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** No result needs more of its line to be known as one. */
const LINE_START = 200;

/** Node exits with 1 after a crash, just as a script does after one declared failure. */
export function logCrashes(log: Log): void {
  process.on("uncaughtExceptionMonitor", (error: unknown) => {
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback())
      return;
    // A worker hands its error to the thread that started it.
    if (!isMainThread()) return;
    log({ crash: types.isNativeError(error) ? `${error.name}: ${error.message}` : inspect(error) });
  });
}

/** The two streams share one pipe, where a result written to stderr would pass for a real one. */
export function logMisdirected(log: Log): void {
  let unfinished = "";
  const listener: Listener = (text) => {
    // A line may come in pieces, and stdout may have ended the one before.
    const line = findResult(unfinished + text) ?? findResult(text);
    if (line !== undefined) log({ misdirected: line });
    const end = text.lastIndexOf("\n");
    unfinished = (end === -1 ? unfinished + text : text.slice(end + 1)).slice(0, LINE_START);
  };
  watchNodeWrites(listener);
  if (runtimeName() !== "node") watchNativeWrites(listener);
}

/** Bun and Deno have ways of their own, and their `console` and `process.stderr` take those. */
function watchNativeWrites(listener: Listener): void {
  const { Bun, Deno } = globalThis as Partial<Record<"Bun" | "Deno", { stderr: { writable?: unknown } }>>;
  const stderr = (Bun ?? Deno)?.stderr;
  const always = (data: unknown[]): unknown[] => data;
  const toTarget = ([target, ...data]: unknown[]): unknown[] | false =>
    (target === stderr || isStderr(target)) && data;
  watchWriters(console, ["error", "warn"], (args) => [`${format(...args)}\n`], listener);
  const watchFile = (file: unknown): void => {
    watchWriters(file, ["write", "writeSync", "end"], always, listener);
    after(file, "writer", (_file, _args, sink) => watchFile(sink));
  };
  for (const file of [process.stderr, stderr]) watchFile(file);
  after(Bun, "file", (_bun, [target], file) => isStderr(target) && watchFile(file));
  after(WritableStream.prototype, "getWriter", (stream, _args, writer) => {
    if (stream === stderr?.writable) watchWriters(writer, ["write"], always, listener);
  });
  const writers = ["write", "writeFile", "writeFileSync", "writeTextFile", "writeTextFileSync"];
  watchWriters(Bun ?? Deno, writers, toTarget, listener);
}

/** What tells the file or pipe behind a descriptor from all others. */
export function identityOf(descriptor: number): string {
  // Node's `realpath` reads the buffer of the last plain `stat`. After a pipe's, it stops resolving links.
  const { dev, ino } = fstatSync(descriptor, { bigint: true });
  return `${dev}:${ino}`;
}

/** tape prints the title of a test just as it prints a diagnostic. Only tape knows which is which. */
export function logTapeTitles(log: Log): void {
  after(Module.prototype, "require", (module, [id], exported) => {
    if (id !== "./lib/test" || !/[\\/]tape[\\/]index\.js$/.test(module?.filename)) return;
    after((exported as { prototype: { name: unknown } }).prototype, "emit", (test, [event]) => {
      if (event === "prerun") log({ title: String(test.name) });
    });
  });
}

/** A write that waits in a queue would be overtaken by the other stream, or lost at `process.exit`. */
export function blockOnWrites(): void {
  if (runtimeName() !== "node") return;
  for (const name of ["stdout", "stderr"] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
    // Opening a stream takes milliseconds, which a script that never uses it is spared.
    const get = (): Stdio => {
      const stream: Stdio = Object.defineProperty(process, name, original)[name];
      stream._handle?.setBlocking?.(true);
      return stream;
    };
    Object.defineProperty(process, name, { ...original, get });
  }
}
