import { isClass } from "../text/class.js";
import { argsOf, type Audit, call, type Run } from "./call.js";
import type { Form, Row } from "./spec.js";
import { copyArgs } from "./values/copy.js";
import { takeSnapshot } from "./values/snapshot.js";
import { walk } from "./values/walk.js";
import { now, sleep } from "./watch/clock.js";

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
  if (first.change !== undefined || !gotCopies(first, row)) {
    const byItself = first.waited && first.change !== undefined && (await changesAlone(row, now() - start));
    return {
      row,
      run: first,
      mutating: byItself ? undefined : culprit(first),
      unsteady: await again(first, fresh),
    };
  }

  const run = await own();
  if (run.outcome === "hang") return { row, run };
  const mutating = run.waited ? undefined : culprit(run);
  const wavered = await again(run, own);
  if (run.outcome === first.outcome) return { row, run, mutating, unsteady: wavered };
  // Either it tells the copy from the original, each time, or it has a memory.
  if (!wavered && !(await again(first, fresh))) return { row, run, mutating };
  return { row, run: first, mutating, unsteady: [first, run] };
}

async function again(run: Run, caller: Caller): Promise<Trial["unsteady"]> {
  const second = await caller();
  return second.outcome === run.outcome ? undefined : [run, second];
}

function gotCopies(run: Run, { args }: Row): boolean {
  return typeof args !== "function" && args.some((arg, index) => !Object.is(arg, run.args[index]));
}

// The code under test may be what made the change: a function that comes first, or one without parameters.
function culprit(run: Run): Run | undefined {
  const acts = run.effects.callbacks.some((fn) => (fn === run.args[0] || fn.length === 0) && !isClass(fn));
  return run.change === undefined || acts ? undefined : run;
}

// What a polling assertion waits for changes by itself, and so will a list that nobody is given.
async function changesAlone(row: Row, ms: number): Promise<boolean> {
  if (typeof row.args !== "function") return false;
  const control = takeSnapshot(await argsOf(row));
  await sleep(2 * ms);
  return control.changed(false) !== undefined;
}

// A spy, an iterator or an instance in a plain list cannot be made afresh, so the first call may use it up.
function holdsState({ args }: Row): boolean {
  if (typeof args === "function") return false;
  return [...walk(args, (kind) => kind === "data").values()].some(({ kind }) => kind !== "data");
}

// What is used up stays so, whereas a global RegExp comes round again.
async function recurs(first: Run, caller: Caller): Promise<boolean> {
  for (let left = CHANCES_TO_RECUR; left > 0; left--) {
    const { outcome } = await caller();
    if (outcome === first.outcome || outcome === "hang") return outcome === first.outcome;
  }
  return false;
}
