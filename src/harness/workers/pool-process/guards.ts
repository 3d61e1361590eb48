import childProcess from "node:child_process";
import { constants } from "node:os";
import { Patches } from "../../../platform/patch.js";
import type { ThreadMessage } from "../messages.js";

type Tell = (message: ThreadMessage) => void;

const PROCESS_ONLY = "abort chdir execve initgroups setegid seteuid setgid setgroups setuid".split(" ");
const UNCATCHABLE = ["SIGKILL", "SIGSTOP"];

/** Ends the file when it does what only a process can. Node would throw or do nothing, and the file might pass. */
export function guardProcess(tell: Tell): void {
  const exit = process.exit.bind(process);
  const refuse = (need: string): never => {
    tell({ need });
    return exit(1);
  };
  for (const name of PROCESS_ONLY) {
    if (name in process) Reflect.set(process, name, () => refuse(`called process.${name}`));
  }
  before(process, "umask", (mask) => mask !== undefined && refuse("set process.umask"));
  before(process, "kill", (pid, signal = "SIGTERM") => {
    const toItself = pid === 0 || Math.abs(Number(pid)) === process.pid;
    if (toItself && signal !== 0) refuse("sent itself a signal");
  });
  const { title } = process;
  Object.defineProperty(process, "title", { get: () => title, set: () => refuse("set process.title") });
  // Many libraries listen for signals that never come, so listening alone is allowed.
  process.on("newListener", (event: string | symbol) => {
    if (Object.hasOwn(constants.signals, event) && !UNCATCHABLE.includes(event as string)) {
      tell({ signal: event as NodeJS.Signals });
    }
  });

  const dlopen = process.dlopen.bind(process);
  process.dlopen = (...args) => {
    try {
      dlopen(...args);
    } catch {
      refuse(`could not load the addon ${args[1]}`);
    }
  };
}

/** Tells of what may outlive the thread. The process then runs no other file. */
export function watchForTraces(tell: Tell): void {
  const notice = (): void => tell({ leftTraces: true });
  before(process, "dlopen", notice);
  before(childProcess.ChildProcess.prototype, "spawn", notice);
  for (const name of ["spawnSync", "execSync", "execFileSync"]) before(childProcess, name, notice);
}

function before(owner: object, name: string, action: (...args: unknown[]) => unknown): void {
  new Patches().add(owner, name, (args, proceed) => (action(...args), proceed()));
}
