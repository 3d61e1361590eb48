// A process of the pool. It runs each file that the harness sends in a fresh thread, one at a time.
import { fstatSync } from "node:fs";
import { Socket } from "node:net";
import { getPriority } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { inspect } from "node:util";
import { cachedDataVersionTag } from "node:v8";
import { SHARE_ENV, Worker } from "node:worker_threads";
import type { Report, Task, ThreadMessage } from "../messages.js";
import { writeAll } from "./write-all.js";

/** V8's usual 984 KB, and the 192 KB that Node keeps back. A thread's own default would hide a stack overflow. */
const STACK_MB = (984 + 192) / 1024;

const environment = { ...process.env };
const sharedAtStart = sharedState();
// Under --merge, the two descriptors are one pipe.
const outputs = process.argv.includes("--merge") ? [1] : [1, 2];

createInterface({ input: new Socket({ fd: 3 }) })
  .on("line", (line) => run(JSON.parse(line) as Task))
  .on("close", () => process.exit(1));

function run(task: Task): void {
  // With the real environment, TZ and HOME work as they do in a process.
  const worker = new Worker(join(__dirname, "worker-thread.cjs"), {
    ...{ workerData: task, env: SHARE_ENV, resourceLimits: { stackSizeMb: STACK_MB } },
    ...{ stdout: true, stderr: true },
  });
  const report = (ending: Report): void => {
    for (const descriptor of outputs) writeAll(descriptor, `${task.endMark}${JSON.stringify(ending)}\n`);
  };

  let need: string | undefined;
  let leftTraces = false;
  let crash: { error: unknown } | undefined;
  let shownCrash: string | undefined;
  const signals = new Set<NodeJS.Signals>();
  const onSignal = (signal: NodeJS.Signals): void => {
    need ??= `listened for ${signal} and was sent it`;
    report({ exitCode: 1, need });
    process.kill(process.pid, "SIGKILL");
  };
  worker.on("message", (message: ThreadMessage) => {
    if ("need" in message) need ??= message.need;
    else if ("crash" in message) shownCrash = message.crash;
    else if ("leftTraces" in message) leftTraces = true;
    else if (signals.size < signals.add(message.signal).size) process.on(message.signal, onSignal);
  });
  worker.on("error", (error) => (crash ??= { error }));
  worker.on("exit", (code) => {
    if (crash) writeAll(2, `${shownCrash ?? inspect(crash.error)}\n\nNode.js ${process.version}\n`);
    // The system keeps one byte of an exit code.
    const exitCode = (process.platform === "win32" ? code : code & 0xff) || (crash ? 1 : 0);
    // What the file left behind is then cleared away as after any other process.
    if (need === undefined && (leftTraces || sharedState() !== sharedAtStart)) process.exit(exitCode);
    for (const signal of signals) process.off(signal, onSignal);
    restoreEnvironment();
    report({ exitCode, need });
  });
}

/** What else a thread can change for the files that follow: V8's flags, the priority, and descriptors 0 to 2. */
function sharedState(): string {
  try {
    return [
      cachedDataVersionTag(),
      getPriority(),
      // After a plain `stat` of a pipe, Node's `realpath` stops resolving links.
      ...[0, 1, 2].map((descriptor) => fstatSync(descriptor, { bigint: true }).ino),
    ].join();
  } catch {
    return "closed";
  }
}

function restoreEnvironment(): void {
  for (const name of Object.keys(process.env))
    if (!(name in environment)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(environment))
    if (process.env[name] !== value) process.env[name] = value;
}
