import type { Callable } from "../core/site.js";
import { sleep } from "../platform/clock.js";
import { isClass } from "../text/class.js";
import type { Run } from "./call.js";
import { argsOf } from "./cases.js";
import type { Row } from "./spec.js";
import { takeSnapshot } from "./values/snapshot.js";
import { walk } from "./values/walk.js";

export const LAST_INDEX_MEND =
  "Use text.search(regexp), or a copy of the RegExp: test() and exec() move a global one.";

/** Whether what changed in a call is the `lastIndex` of a RegExp. */
export function movedLastIndex({ change }: Run): boolean {
  return change?.key === "lastIndex";
}

/**
 * Whether the assertion changed its arguments. A function that comes first, or that takes no parameters, is likely
 * to be the code under test, and then the change may be that function's.
 */
export function isMutation({ change, args, effects }: Run): boolean {
  const isCodeUnderTest = (fn: Callable): boolean => (fn === args[0] || fn.length === 0) && !isClass(fn);
  return change !== undefined && !effects.callbacks.some(isCodeUnderTest);
}

/** Whether the arguments from a case's function change even when the assertion is not called. */
export async function changesByItself(row: Row, ms: number): Promise<boolean> {
  if (typeof row.args !== "function") return false;
  const control = takeSnapshot(await argsOf(row));
  await sleep(2 * ms);
  return control.changed(false) !== undefined;
}

/** Whether a plain list has a spy, an iterator or an instance, which the first call may use up. */
export function holdsState({ args }: Pick<Row, "args">): boolean {
  if (typeof args === "function") return false;
  return [...walk(args, (kind) => kind === "data").values()].some(({ kind }) => kind !== "data");
}
