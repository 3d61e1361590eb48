import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realProcess } from "../../../platform/real-process.js";
import type { FileReport } from "./file-report.js";

// It holds the id of the process that sums up the run, and the folder in which files leave their reports.
const VARIABLE = "PROOFMARK_HARVEST_RUN";

/** Makes this process the one that sums up the run, for the workers that it starts from now on too. */
export function openRun(): void {
  const { env, pid } = realProcess();
  if (env[VARIABLE]?.startsWith(`${pid}:`)) return;
  env[VARIABLE] = `${pid}:${mkdtempSync(join(tmpdir(), "proofmark-harvest-"))}`;
}

/** The folder of the run that this file is part of, if somebody will sum that up. */
export function runFolder(): string | undefined {
  const { env, pid, ppid, connected } = realProcess();
  const [, owner, folder] = /^(\d+):(.+)$/s.exec(env[VARIABLE] ?? "") ?? [];
  // A runner that a test starts inherits the variable too, but has no channel to the owner.
  return Number(owner) === pid || (Number(owner) === ppid && connected) ? folder : undefined;
}

export function leaveReport(folder: string, report: FileReport): void {
  writeFileSync(join(mkdtempSync(join(folder, "file-")), "report.json"), JSON.stringify(report));
}

/** The reports that have been left. The run's folder is removed. */
export function closeRun(): FileReport[] {
  const folder = runFolder();
  if (folder === undefined) return [];
  Reflect.deleteProperty(realProcess().env, VARIABLE);
  try {
    const read = (name: string): string => readFileSync(join(folder, name, "report.json"), "utf8");
    return readdirSync(folder).map((name) => JSON.parse(read(name)) as FileReport);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
