import { isClass } from "../text/class.js";
import { sleep } from "../platform/clock.js";
import type { Run } from "./call.js";
import { argsOf } from "./cases.js";
import type { Row } from "./spec.js";
import { takeSnapshot } from "./values/snapshot.js";
import { walk } from "./values/walk.js";

/** The run, unless the code under test may have made its change: a function that comes first, or takes nothing. */
export function firstMutatingRun(run: Run): Run | undefined {
  const acts = run.effects.callbacks.some((fn) => (fn === run.args[0] || fn.length === 0) && !isClass(fn));
  return run.change === undefined || acts ? undefined : run;
}

/** Whether a fresh list changes though nobody is given it. */
export async function changesAlone(row: Row, ms: number): Promise<boolean> {
  if (typeof row.args !== "function") return false;
  const control = takeSnapshot(await argsOf(row));
  await sleep(2 * ms);
  return control.changed(false) !== undefined;
}

/** Whether a plain list has a spy, an iterator or an instance, which the first call may use up. */
export function holdsState({ args }: Row): boolean {
  if (typeof args === "function") return false;
  return [...walk(args, (kind) => kind === "data").values()].some(({ kind }) => kind !== "data");
}
