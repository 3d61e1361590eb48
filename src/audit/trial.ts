import { type Audit, call, type Run } from "./call.js";
import { argsOf, type Case } from "./cases.js";
import type { Row } from "./spec.js";
import { changesByItself, holdsState, isMutation } from "./state.js";
import { copyArgs } from "./values/copy.js";

/** What one form of the assertion made of one case. */
export interface Trial {
  row: Row;
  /** The call to judge. */
  run: Run;
  /** Two calls with the same arguments and different outcomes. */
  unsteady?: [Run, Run] | undefined;
  /** Set if another call may rightly get another outcome: it used something up, or it knows an object by identity. */
  isUnique?: boolean;
  /** A call in which the assertion changed its arguments. */
  mutating?: Run | undefined;
}

type Caller = (isRepeat?: boolean) => Promise<Run>;

const CHANCES_TO_RETURN = 4;
// A shared RegExp with the g flag passes once for each match in the text, and only then fails.
const REPEATS_WITH_TEXT = 12;

/** Tries each case in each form, one call at a time. It stops at a call that never settles. */
export async function runTrials(audit: Audit): Promise<Trial[]> {
  const trials: Trial[] = [];
  // argsOf handles rejected promises. Those of a later case must not count as unhandled while an earlier one runs.
  for (const row of audit.rows) if (typeof row.args !== "function") void argsOf(row);
  for (const row of audit.rows) {
    for (const form of audit.forms) {
      const withCopies: Caller = async (isRepeat) =>
        call(audit, { form, row, isRepeat, args: await freshArgsOf(row) });
      const withOriginals: Caller = async (isRepeat) =>
        call(audit, { form, row, isRepeat, args: await argsOf(row), keepChanges: "while-waiting" });
      const mostRepeats = audit.isBrief && form.name === "negated" ? 1 : REPEATS_WITH_TEXT;
      const trial = await runTrial(row, withCopies, withOriginals, mostRepeats);
      // A spent iterator never gives the first outcome again. A fault such as a shared RegExp does.
      const usedUp = trial.unsteady && holdsState(row) && !(await firstOutcomeReturns(trial.run, withCopies));
      trials.push(usedUp ? { ...trial, unsteady: undefined, isUnique: true } : trial);
      if (audit.runs.at(-1)?.outcome === "hang") return trials;
      if (usedUp) break;
    }
  }
  return trials;
}

/** Arguments that a call may spoil: a copy of a list, or new ones from a function. */
export async function freshArgsOf(row: Case): Promise<unknown[]> {
  const args = await argsOf(row);
  return typeof row.args === "function" ? args : copyArgs(args);
}

// The first call gets copies, in case it changes them. If it does not, the call with the user's own objects is the
// one that is judged, because the assertion may know them by identity.
async function runTrial(
  row: Row,
  withCopies: Caller,
  withOriginals: Caller,
  mostRepeats: number,
): Promise<Trial> {
  const repeatsFor = (run: Run): number => (needsManyRepeats(row, run) ? mostRepeats : 1);
  const first = await withCopies();
  if (first.outcome === "hang") return { row, run: first };
  if (first.change !== undefined) return findWhoChanged(row, first, withCopies);
  if (!gotCopies(first, row))
    return { row, run: first, unsteady: await findOtherOutcome(first, withCopies, repeatsFor(first)) };

  const run = await withOriginals();
  if (run.outcome === "hang") return { row, run };
  const mutating = !run.waited && isMutation(run) ? run : undefined;
  const unsteady = await findOtherOutcome(run, withOriginals, repeatsFor(run));
  if (run.outcome === first.outcome) return { row, run, mutating, unsteady };
  // The copies and the originals got different outcomes. That is sound if each gets its own every time.
  if (!unsteady && !(await findOtherOutcome(first, withCopies)))
    return { row, run, mutating, isUnique: true };
  return { row, run: first, mutating, unsteady: [first, run] };
}

// While an assertion polls, other code changes the object that it waits for. That is not the assertion's doing.
async function findWhoChanged(row: Row, run: Run, withCopies: Caller): Promise<Trial> {
  const second = await withCopies();
  if (run.waited && second.change === undefined) {
    // It happened only once, so other code did it. The change was undone, and is now made again.
    run.afterwards?.changed(true);
    return { row, run, isUnique: true };
  }
  const byItself = run.waited && (await changesByItself(row, run.tookMs));
  const mutating = !byItself && isMutation(run) ? run : undefined;
  return { row, run, mutating, unsteady: ifOutcomesDiffer(run, second) };
}

async function findOtherOutcome(run: Run, caller: Caller, times = 1): Promise<Trial["unsteady"]> {
  const unsteady = ifOutcomesDiffer(run, await caller(true));
  return unsteady ?? (times > 1 ? findOtherOutcome(run, caller, times - 1) : undefined);
}

// One repeat is enough without a string. More would be slow for a call that waits, and would use up a spy.
function needsManyRepeats(row: Row, run: Run): boolean {
  return /['"`]/.test(run.text()) && !run.waited && !holdsState(row);
}

function ifOutcomesDiffer(run: Run, second: Run): Trial["unsteady"] {
  return second.outcome === run.outcome ? undefined : [run, second];
}

function gotCopies(run: Run, { args }: Row): boolean {
  return typeof args !== "function" && args.some((arg, index) => !Object.is(arg, run.args[index]));
}

async function firstOutcomeReturns(first: Run, caller: Caller): Promise<boolean> {
  for (let left = CHANCES_TO_RETURN; left > 0; left--) {
    const { outcome } = await caller();
    if (outcome === first.outcome || outcome === "hang") return outcome === first.outcome;
  }
  return false;
}
