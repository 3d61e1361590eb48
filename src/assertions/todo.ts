import { contextAbove } from "../core/context.js";
import { checkFunction, refuse } from "../text/usage.js";

/** Marks the results of `fn` as TODO: they are expected to fail, and do not fail the run. Returns what `fn` does. */
export function todo<Returned>(why: string, fn: () => Returned): Returned {
  if (typeof why !== "string") refuse("The reason given to todo", "a string", why);
  checkFunction("The callback given to todo", fn);
  const ctx = contextAbove(todo);
  return ctx.invoke(fn, { todo: { reason: why, hub: ctx.hub } });
}
