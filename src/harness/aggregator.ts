import type { TapCounts } from "../tap/types.js";
import type { FileResult } from "./file-result.js";

/** Why a run ended early. */
export interface Stop {
  /** A `Bail out!`, the `signal` option, a reader that has gone, or a call of `run.stop`. */
  cause: "bail-out" | "signal" | "output" | "call";
  /** The reason given. It may be empty. */
  reason: string;
}

/** Sums up the files of a run, and gives the verdict. */
export class Aggregator {
  /** The files that have ended, in the order in which they started. */
  readonly results: FileResult[] = [];
  /** The top-level results of all files. */
  readonly counts: TapCounts = { total: 0, pass: 0, fail: 0, skip: 0, todo: 0 };
  /** The files that never started. Set at the end. Any such file fails the run. */
  notRun: string[] = [];
  /** Set if the run ended early. */
  stopped: Stop | undefined;
  /** How long the run took. Set at the end. */
  durationMs = 0;

  /** Takes a file that has ended. */
  add(result: FileResult): void {
    this.results.splice(this.results.findLastIndex(({ index }) => index < result.index) + 1, 0, result);
    for (const kind of Object.keys(this.counts) as (keyof TapCounts)[]) {
      this.counts[kind] += result.tap.counts[kind];
    }
  }

  /** The verdict. It is `NOTESTS` when nothing went wrong, but there was no result either. */
  get status(): "PASS" | "FAIL" | "NOTESTS" {
    if (this.stopped || this.notRun.length > 0 || this.results.some(({ ok }) => !ok)) return "FAIL";
    return this.counts.total === 0 ? "NOTESTS" : "PASS";
  }

  /** Whether the status is `PASS`. */
  get ok(): boolean {
    return this.status === "PASS";
  }
}
