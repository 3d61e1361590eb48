import { readFileSync, readdirSync } from "node:fs";
import { quote } from "./system-tools.js";

/** A child and everything that it started. */
export interface ProcessTree {
  /** Signals every member that can be found. */
  signal(signal: "SIGTERM" | "SIGKILL"): void;
  /** Kills what is left after an ordinary exit. Cheap enough to follow every child. */
  sweep(): void;
}

/** A variable that a child's descendants inherit, by which Linux finds them even when they are orphans. */
interface TreeMark {
  id: string;
  env: { PROOFMARK_TREE: string };
}

/** A mark that no other tree has. The marks of the trees around this process are kept. */
export function newTreeMark(): TreeMark {
  const id = `<${process.pid}.${process.getBuiltinModule("node:crypto").randomUUID()}>`;
  return { id, env: { PROOFMARK_TREE: (process.env.PROOFMARK_TREE ?? "") + id } };
}

/** The tree of a child that leads its own process group. */
export function processTree(root: number, mark: TreeMark, spareDaemons = false): ProcessTree {
  if (process.platform === "win32") return windowsTree(root);
  const isMarked = (pid: number): boolean => readProc(pid, "environ").includes(mark.id);
  // Remembered from one signal to the next, because the first makes orphans.
  const members = new Set<number>();
  return {
    signal(signal) {
      const table = processTable();
      for (const { pid, group } of table) if (group === root || isMarked(pid)) members.add(pid);
      // A Set's loop also visits what is added on the way.
      for (const member of members)
        for (const { pid, parent } of table) if (parent === member) members.add(pid);
      send(-root, signal);
      for (const { pid, group } of table) if (group !== root && members.has(pid)) send(pid, signal);
    },
    sweep() {
      send(-root, "SIGKILL");
      if (spareDaemons) return;
      for (const pid of procIds()) if (pid > root && isMarked(pid)) send(pid, "SIGKILL");
    },
  };
}

/** A shell command that kills a child's group and, on Linux, all that has its mark. */
export function killCommand(root: number, mark: TreeMark): string {
  const marked = `grep -lF ${quote(mark.id)} /proc/[0-9]*/environ | cut -d/ -f3`;
  return `kill -s KILL -- -${root}; kill -s KILL $(${marked})`;
}

function windowsTree(root: number): ProcessTree {
  const args = ["/pid", String(root), "/T", "/F"];
  return {
    signal: () =>
      void process.getBuiltinModule("node:child_process").spawnSync("taskkill", args, { windowsHide: true }),
    // Windows finds a tree only through its living root.
    sweep: () => undefined,
  };
}

function processTable(): { pid: number; parent: number; group: number }[] {
  const rows = process.platform === "linux" ? procIds().map(procRow) : psRows();
  return rows.flatMap((row) => {
    const [pid, parent = 0, group = 0] = row.trim().split(/\s+/).map(Number);
    return pid ? [{ pid, parent, group }] : [];
  });
}

/** "pid (name) state parent group ..." without the name, which may hold anything, and the state. */
function procRow(pid: number): string {
  return readProc(pid, "stat").replace(/\(.*\) \S/s, "");
}

function psRows(): string[] {
  const ps = process
    .getBuiltinModule("node:child_process")
    .spawnSync("ps", ["-Ao", "pid=,ppid=,pgid="], { encoding: "utf8" });
  return ps.error ? [] : ps.stdout.split("\n");
}

function procIds(): number[] {
  return (attempt(() => readdirSync("/proc")) ?? []).map(Number).filter(Number.isInteger);
}

function readProc(pid: number, file: string): string {
  return attempt(() => readFileSync(`/proc/${pid}/${file}`, "utf8")) ?? "";
}

function send(pid: number, signal: NodeJS.Signals): void {
  attempt(() => process.kill(pid, signal));
}

/** A process may be gone by now, or belong to someone else. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
