import type { Audit, Run } from "./call.js";

// An assertion that is quicker than this has no time limit, so that a busy machine cannot change the result.
const SLOW_FOR_FINDINGS_MS = 100;
const SLOW_FOR_NOTES_MS = 10;
const LEAST_PATIENCE_MS = 1000;

/** How many more varied calls an audit may make, and for how long. */
export class Allowance {
  /** Whether a call was left out because the assertion is slow. */
  ranOutOfTime = false;
  /** How long a varied call may take before it is given up. */
  readonly longestCallMs: number;
  readonly #callMs: number;
  #isTimed: boolean;
  #callsLeft: number;
  #msLeft: number;

  /** `runs` holds the calls with the given cases. */
  constructor({ runs, timeoutMs, maxVariedCalls }: Audit) {
    this.#callMs = slowestCaseMs(runs);
    this.#isTimed =
      this.#callMs >= SLOW_FOR_FINDINGS_MS || runs.some((run) => run.waited && run.effects.startedWork);
    this.#callsLeft = runs.some(({ outcome }) => outcome === "hang") ? 0 : maxVariedCalls;
    this.#msLeft = timeoutMs / 3;
    this.longestCallMs = Math.max(timeoutMs / 3, 10 * this.#callMs, LEAST_PATIENCE_MS);
  }

  /** From here on the calls can only give notes, which are worth less time. */
  turnToNotes(): void {
    this.#isTimed ||= this.#callMs >= SLOW_FOR_NOTES_MS;
  }

  hasTime(): boolean {
    this.ranOutOfTime ||= this.#isTimed && this.#callsLeft > 0 && this.#msLeft < this.#callMs;
    return !this.ranOutOfTime;
  }

  /** Counts one call, and tells whether it may be made. */
  takeCall(): boolean {
    return this.#callsLeft-- > 0;
  }

  charge({ tookMs, outcome }: Run): void {
    if (this.#isTimed) this.#msLeft -= tookMs;
    // The next value may well take for ever too.
    if (outcome === "hang") this.ranOutOfTime = true;
  }
}

// Each case is called more than once. Its quickest call counts, as the first may have had to load a module.
function slowestCaseMs(runs: readonly Run[]): number {
  const quickest = new Map<string, number>();
  for (const { row, form, tookMs } of runs) {
    const key = `${form.name} ${String(row?.label)}`;
    quickest.set(key, Math.min(tookMs, quickest.get(key) ?? Infinity));
  }
  return Math.max(...quickest.values());
}
