import { decideExitCode } from "../../../platform/exit.js";
import { writePastStubs } from "../../../platform/real-output.js";
import { realProcess } from "../../../platform/real-process.js";
import { closeRun, openRun, runFolder } from "./run-folder.js";
import { summarize } from "./summary.js";

/** Prints the summary of the open run, and tells whether it is ok. */
export function endRun(): boolean {
  const { ok, text } = summarize(closeRun());
  writePastStubs(realProcess().stderr, `\n${text}\n`);
  return ok;
}

/** Has the run summed up when this process exits, unless somebody will do that already, or it watches for ever. */
export function endRunAtExit(): void {
  const main = realProcess();
  if (runFolder() !== undefined || main.argv.some((arg) => /^--watch(All)?(=true)?$/.test(arg))) return;
  openRun();
  decideExitCode((exitCode) => (endRun() ? exitCode : exitCode || 1), main);
}
