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

/** Tries each case in each form, one call at a time. It stops at a call that never settles. */
export async function runTrials(audit: Audit): Promise<Trial[]> {
  const trials: Trial[] = [];
  // A rejected promise in a later case must not count as unhandled while an earlier one is running.
  for (const row of audit.rows) if (typeof row.args !== "function") void argsOf(row);
  for (const row of audit.rows) {
    for (const form of audit.forms) {
      const trial = await runTrial(audit, row, form);
      const spent = trial.unsteady && holdsState(row);
      trials.push(spent ? { ...trial, unsteady: undefined } : trial);
      if (trial.run.outcome === "hang") return trials;
      if (spent) break;
    }
  }
  return trials;
}

// The first call gets a copy, in case it does harm. If it does none, the user's own objects decide, because the
// assertion may know them by identity.
async function runTrial(audit: Audit, row: Row, form: Form): Promise<Trial> {
  const isList = typeof row.args !== "function";
  const fresh = async (): Promise<Run> => {
    const args = await argsOf(row);
    return call(audit, { form, row, args: isList ? copyArgs(args) : args });
  };
  const own = async (): Promise<Run> => call(audit, { form, row, args: await argsOf(row), live: true });
  const compare = async (run: Run, again: () => Promise<Run>): Promise<[Run, Run] | undefined> => {
    const second = await again();
    return second.outcome === run.outcome ? undefined : [run, second];
  };

  const start = now();
  const first = await fresh();
  if (first.outcome === "hang") return { row, run: first };
  const mutating = (await changedByAssertion(first, row, now() - start)) ? first : undefined;
  const copied =
    typeof row.args !== "function" && row.args.some((arg, at) => !Object.is(arg, first.args[at]));
  if (!copied || first.change !== undefined)
    return { row, run: first, mutating, unsteady: await compare(first, fresh) };

  const run = await own();
  if (run.outcome === "hang") return { row, run };
  let unsteady = await compare(run, own);
  if (run.outcome !== first.outcome) unsteady ??= await compare(first, fresh);
  return {
    row,
    run: unsteady ? first : run,
    unsteady,
    mutating: run.change && !run.waited && !hasAction(run) ? run : undefined,
  };
}

async function changedByAssertion(run: Run, row: Row, tookMs: number): Promise<boolean> {
  if (run.change === undefined || hasAction(run)) return false;
  if (!run.waited || typeof row.args !== "function") return true;
  // What a polling assertion waits for changes by itself, and so will a list that nobody is given.
  const control = takeSnapshot(await argsOf(row));
  await sleep(2 * tookMs);
  return control.changed(false) === undefined;
}

// A function without parameters is there for its effect, unlike a predicate or a comparator.
function hasAction({ effects }: Run): boolean {
  return effects.callbacks.some((callback) => callback.length === 0 && !isClass(callback));
}

// A spy, an iterator or an instance in a plain list cannot be made afresh, so the first call may use it up.
function holdsState({ args }: Row): boolean {
  if (typeof args === "function") return false;
  return [...walk(args, (kind) => kind === "data").values()].some(({ kind }) => kind !== "data");
}
