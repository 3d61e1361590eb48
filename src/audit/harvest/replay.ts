import { observe } from "../../outcome/observe.js";
import type { Outcome } from "../../outcome/outcome.js";
import { waitAtMost } from "../../platform/clock.js";
import { RETURNED } from "../reading.js";
import { copyArgs } from "../values/copy.js";
import { walk } from "../values/walk.js";
import { attribute } from "../watch/effects.js";
import { type Watch, watching } from "../watch/watcher.js";
import type { Caller, RecordedCall, Recording } from "./recording/recorder.js";

/** A recorded call that can be made again. */
export interface ReplayedCase {
  args: unknown[];
  name: string | undefined;
  passes: boolean;
}

/** What became of an assertion's recorded calls. */
export interface Replayed {
  cases: ReplayedCase[];
  /** How many of those that were tried no longer end as they did. */
  dropped: number;
}

/** Arguments with which a call ends as it did in its test. */
interface Same {
  args: unknown[];
  kind: "pass" | "failure";
}

type Play = (form: Caller, args: unknown[]) => Promise<Outcome | undefined>;

const TIMEOUT_MS = 3000;
const REPLAYS = 3;
// Of each verdict. Each is called dozens of times, and a third seldom shows more.
const CASES_WANTED = 2;

/** Makes calls again, in silence, until enough of each verdict have ended as they did in their test. */
export function replay(recording: Recording): Promise<Replayed> {
  return watching(TIMEOUT_MS, async (watch) => {
    const play = player(watch);
    const { assert, negated } = recording.forms;
    const found: (ReplayedCase & { bothWays: Same["kind"] | undefined })[] = [];
    let dropped = 0;
    const usable = (passes: boolean): ReplayedCase[] => {
      // To fail both ways is how many assertions turn down a bad argument, unless they ignore negation altogether.
      const ignoresNegation = found.some(({ bothWays }) => bothWays === "pass");
      return found.filter((each) => each.passes === passes && (ignoresNegation || !each.bothWays));
    };
    const isWanted = ({ passes }: RecordedCall): boolean =>
      (passes === undefined ? [true, false] : [passes]).some((each) => usable(each).length < CASES_WANTED);
    for (const call of largestFirst(recording.calls)) {
      if (!isWanted(call)) continue;
      if (await isLibrarysOwn(recording, call, play)) continue;
      const [form, otherForm] = call.isNegated ? [negated, assert] : [assert, negated];
      const same = await replayCall(call, form, play);
      if (!same) {
        dropped++;
        continue;
      }
      const { args, kind } = same;
      const bothWays = (await play(otherForm, copyArgs(args)))?.kind === kind ? kind : undefined;
      found.push({ args, name: call.testName, passes: (kind === "pass") !== call.isNegated, bothWays });
    }
    return { cases: [true, false].flatMap((passes) => usable(passes).slice(0, CASES_WANTED)), dropped };
  });
}

// The more there is in a case, the more the audit can vary.
function largestFirst(calls: readonly RecordedCall[]): RecordedCall[] {
  const sizes = new Map(calls.map((call) => [call, sizeOf(call.copy)]));
  return calls.toSorted((one, other) => Number(sizes.get(other)) - Number(sizes.get(one)));
}

function sizeOf(args: unknown[]): number {
  const parts = [...walk([args], (kind) => kind === "data").values()];
  const values = parts.flatMap(({ fields, entries }) => [
    ...[...fields.values()].map(({ value }): unknown => value),
    ...entries,
  ]);
  return values.filter(Boolean).length;
}

// After one call that never settles, as under fake timers, the others are not waited for.
function player(watch: Watch): Play {
  let hangs = false;
  return async (fn, args) => {
    if (hangs) return undefined;
    const call = { fn, self: undefined, args, site: RETURNED, isMatcher: true, isPlaceIgnored: true };
    const outcome: unknown = attribute(watch([]), () => observe(call, (seen) => seen));
    const settled = await waitAtMost(TIMEOUT_MS, Promise.resolve(outcome as Outcome));
    hangs = settled === undefined;
    return settled;
  };
}

// The copy comes first. The originals are for an assertion that knows an object by its identity.
async function replayCall(call: RecordedCall, form: Caller, play: Play): Promise<Same | undefined> {
  const recorded =
    call.passes === undefined ? undefined : call.passes === call.isNegated ? "failure" : "pass";
  const holdsState = [...walk(call.copy, (kind) => kind === "data").values()].some(
    ({ kind }) => kind !== "data",
  );
  const choices = [
    { args: call.copy, fresh: copyArgs },
    { args: call.args, fresh: (args: unknown[]) => args },
  ];
  for (const { args, fresh } of choices) {
    const kinds: (Outcome["kind"] | undefined)[] = [];
    while (kinds.length < REPLAYS) {
      kinds.push((await play(form, fresh(args)))?.kind);
      // Plain data cannot be used up. If its verdict wavers, that is for the audit to find.
      if (!holdsState && recorded && kinds.includes(recorded)) return { args, kind: recorded };
    }
    const kind = recorded ?? kinds[0];
    if ((kind === "pass" || kind === "failure") && kinds.every((each) => each === kind))
      return { args, kind };
  }
  return undefined;
}

// A plugin that overwrites an assertion hands most calls on. It then ends as the library does, word for word.
async function isLibrarysOwn(
  { forms, overwritten }: Recording,
  { copy }: RecordedCall,
  play: Play,
): Promise<boolean> {
  if (!overwritten) return false;
  for (const form of ["assert", "negated"] as const) {
    const [plugins, own] = [
      await play(forms[form], copyArgs(copy)),
      await play(overwritten[form], copyArgs(copy)),
    ];
    if (plugins?.kind !== own?.kind || plugins?.message !== own?.message) return false;
  }
  return true;
}
