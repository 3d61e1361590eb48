import { endRun } from "./run-end.js";
import { openRun } from "./run-folder.js";

/** A reporter for Jest and Vitest. It judges the harvest of all files as one, and prints one summary. */
export class HarvestReporter {
  #error: Error | undefined;

  /** Jest calls this. */
  onRunStart(): void {
    openRun();
  }

  /** Jest calls this. */
  onRunComplete(): void {
    this.#error = endRun() ? undefined : new Error("The harvest failed.");
  }

  /** Jest fails the run if this returns an error. */
  getLastError(): Error | undefined {
    return this.#error;
  }

  /** Vitest calls this. */
  onTestRunStart(): void {
    openRun();
  }

  /** Vitest calls this. */
  onTestRunEnd(): void {
    if (!endRun()) process.exitCode = 1;
  }
}
