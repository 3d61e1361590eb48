import { now } from "../platform/clock.js";
import { type Audit, call, type Run } from "./call.js";
import { argsOf } from "./cases.js";
import type { Row } from "./spec.js";
import { changesAlone, firstMutatingRun, holdsState } from "./state.js";
import { copyArgs } from "./values/copy.js";

/** What one form of the assertion made of one case. */
export interface Trial {
  row: Row;
  /** The call to judge. */
  run: Run;
  /** Two calls with the same arguments and different outcomes. */
  unsteady?: [Run, Run] | undefined;
  /** A call in which the assertion changed its arguments. */
  mutating?: Run | undefined;
}

type Caller = () => Promise<Run>;

const CHANCES_TO_RECUR = 4;
// A shared global RegExp goes wrong only when it has run out of matches.
const QUICK_REPEATS = 12;

/** Tries each case in each form, one call at a time. It stops at a call that never settles. */
export async function runTrials(audit: Audit): Promise<Trial[]> {
  const trials: Trial[] = [];
  // A rejected promise in a later case must not count as unhandled while an earlier one is running.
  for (const row of audit.rows) if (typeof row.args !== "function") void argsOf(row);
  for (const row of audit.rows) {
    for (const form of audit.forms) {
      const fresh: Caller = async () => call(audit, { form, row, args: await freshArgsOf(row) });
      const own: Caller = async () => call(audit, { form, row, args: await argsOf(row), live: true });
      const trial = await runTrial(row, fresh, own);
      const usedUp = trial.unsteady && holdsState(row) && !(await recurs(trial.run, fresh));
      trials.push(usedUp ? { ...trial, unsteady: undefined } : trial);
      if (audit.runs.at(-1)?.outcome === "hang") return trials;
      if (usedUp) break;
    }
  }
  return trials;
}

/** Arguments that a call may spoil: a copy of a list, or new ones from a function. */
export async function freshArgsOf(row: Row): Promise<unknown[]> {
  const args = await argsOf(row);
  return typeof row.args === "function" ? args : copyArgs(args);
}

// The first call gets a copy, in case it does harm. If it does none, the user's own objects decide, because the
// assertion may know them by identity.
async function runTrial(row: Row, fresh: Caller, own: Caller): Promise<Trial> {
  const start = now();
  const first = await fresh();
  if (first.outcome === "hang") return { row, run: first };
  if (first.change !== undefined) return judgeChange(row, first, fresh, now() - start);
  if (!gotCopies(first, row))
    return { row, run: first, unsteady: await again(first, fresh, repeatsOf(row, first)) };

  const run = await own();
  if (run.outcome === "hang") return { row, run };
  const mutating = run.waited ? undefined : firstMutatingRun(run);
  const wavered = await again(run, own, repeatsOf(row, run));
  if (run.outcome === first.outcome) return { row, run, mutating, unsteady: wavered };
  // Either it tells the copy from the original, each time, or it has a memory.
  if (!wavered && !(await again(first, fresh))) return { row, run, mutating };
  return { row, run: first, mutating, unsteady: [first, run] };
}

// What a polling assertion waits for changes too, and that is not the assertion's doing.
async function judgeChange(row: Row, run: Run, fresh: Caller, tookMs: number): Promise<Trial> {
  const second = await fresh();
  if (run.waited && second.change === undefined) {
    // It did not happen again, so the object gets its change back.
    run.afterwards?.changed(true);
    return { row, run };
  }
  const byItself = run.waited && (await changesAlone(row, tookMs));
  return {
    row,
    run,
    mutating: byItself ? undefined : firstMutatingRun(run),
    unsteady: disagree(run, second),
  };
}

async function again(run: Run, caller: Caller, times = 1): Promise<Trial["unsteady"]> {
  return disagree(run, await caller()) ?? (times > 1 ? again(run, caller, times - 1) : undefined);
}

// Only a case with a string in it needs more. A call that waits may be slow, and a spy would be used up.
function repeatsOf(row: Row, run: Run): number {
  return /['"`]/.test(run.text) && !run.waited && !holdsState(row) ? QUICK_REPEATS : 1;
}

function disagree(run: Run, second: Run): Trial["unsteady"] {
  return second.outcome === run.outcome ? undefined : [run, second];
}

function gotCopies(run: Run, { args }: Row): boolean {
  return typeof args !== "function" && args.some((arg, index) => !Object.is(arg, run.args[index]));
}

// What is used up stays so, whereas a global RegExp comes round again.
async function recurs(first: Run, caller: Caller): Promise<boolean> {
  for (let left = CHANCES_TO_RECUR; left > 0; left--) {
    const { outcome } = await caller();
    if (outcome === first.outcome || outcome === "hang") return outcome === first.outcome;
  }
  return false;
}
