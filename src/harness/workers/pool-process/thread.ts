// The start of a worker thread. It makes the thread look like the main one, and then runs the file as Node would.
import Module from "node:module";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import threads, { type MessagePort } from "node:worker_threads";
import { markAsPlainScript } from "../../../platform/plain-script-mark.js";
import type { Task, ThreadMessage } from "../messages.js";
import { guardProcess, watchForTraces } from "./guards.js";
import { writeAll } from "./write-all.js";

const { file, args } = threads.workerData as Task;
const port = threads.parentPort as MessagePort;
const tell: (message: ThreadMessage) => void = port.postMessage.bind(port);

// Code that asks would otherwise take itself for somebody's worker, and might skip its tests.
Object.assign(threads, { isMainThread: true, parentPort: null, workerData: null, threadId: 0 });
Object.assign(process, { mainModule: undefined });
process.argv.splice(1, Infinity, file, ...args);
replaceOutput("stdout", 1);
replaceOutput("stderr", 2);
Object.assign(process.stdin, { fd: 0 });
guardProcess(tell);
watchForTraces(tell);
process.on("uncaughtExceptionMonitor", (error) => {
  if (process.listenerCount("uncaughtException") === 0) tell({ crash: inspect(error) });
});
markAsPlainScript();
// On a stack of its own, so that none of this shows in the file's errors.
process.nextTick(Module.runMain, file);

/** A thread's own streams go through the main thread, which loses their order and what is written last. */
function replaceOutput(name: "stdout" | "stderr", fd: number): void {
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      writeAll(fd, chunk);
      done();
    },
  });
  // Node calls private methods on whichever stream stands here.
  for (const key of Object.getOwnPropertySymbols(Object.getPrototypeOf(process[name]))) {
    Reflect.set(stream, key, () => undefined);
  }
  Object.assign(stream, { fd, _isStdio: true });
  Object.defineProperty(process, name, { configurable: true, enumerable: true, get: () => stream });
}
