import fs from "node:fs";
import Module from "node:module";
import { inspect, types } from "node:util";
import type { Log } from "./log.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Stdio = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** Node exits with 1 after a crash, just as a script does after one declared failure. */
export function logCrashes(log: Log): void {
  process.on("uncaughtExceptionMonitor", (error: unknown) => {
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback())
      return;
    // A worker hands its error to the thread that started it.
    if (!process.getBuiltinModule("node:worker_threads").isMainThread) return;
    log({ crash: types.isNativeError(error) ? `${error.name}: ${error.message}` : inspect(error) });
  });
}

/** The two streams share one pipe, where a result written to stderr would pass for a real one. */
export function watchStreams(log: Log): void {
  const check = (chunk: unknown): void => {
    const text = types.isUint8Array(chunk) ? Buffer.from(chunk).toString() : String(chunk);
    const line = /^((not )?ok\b|1\.\.\d).*/m.exec(text);
    if (line) log({ misdirected: line[0] });
  };
  after(fs, "writeSync", (_fs, descriptor, chunk) => descriptor === 2 && check(chunk));
  onFirstUse("stdout");
  onFirstUse("stderr", (stream) => after(stream, "write", (_stream, chunk) => check(chunk)));
}

/** tape prints the title of a test just as it prints a diagnostic. Only tape knows which is which. */
export function logTapeTitles(log: Log): void {
  after(Module.prototype, "load", (module, file) => {
    if (!/[\\/]tape[\\/]lib[\\/]test\.js$/.test(String(file))) return;
    after((module.exports as { prototype: { name: unknown } }).prototype, "emit", (test, event) => {
      if (event === "prerun") log({ title: String(test.name) });
    });
  });
}

// Opening a stream takes milliseconds, which a script that never uses it is spared.
function onFirstUse(name: "stdout" | "stderr", prepare?: (stream: Stdio) => void): void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  const get = (): Stdio => {
    const stream: Stdio = Object.defineProperty(process, name, original)[name];
    // A write that waits in a queue would be overtaken by the other stream, or lost at `process.exit`.
    stream._handle?.setBlocking?.(true);
    prepare?.(stream);
    return stream;
  };
  Object.defineProperty(process, name, { ...original, get });
}

function after<Self>(
  object: Self,
  name: string,
  listener: (self: Self, ...args: unknown[]) => unknown,
): void {
  const methods = object as Record<string, Method>;
  const original = methods[name] as Method;
  methods[name] = function (...args) {
    const returned = original.apply(this, args);
    listener(this as Self, ...args);
    return returned;
  };
}
