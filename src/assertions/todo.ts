/// <reference lib="esnext.disposable" preserve="true" />
import { contextAbove, type HubContext } from "../core/context.js";
import { resultAt } from "../core/events.js";
import { deferrable } from "../core/hub.js";
import { enterScope, type TodoScope } from "../core/scope.js";
import { checkFunction, refuse } from "../text/usage.js";
import { watchForLeak } from "./todo-leak.js";

/**
 * A TODO that is in force until it is ended, by `using` or by hand.
 *
 * One that is never ended is a failure at its line, when its script, subtest or test ends. It reaches no
 * other test. It follows `await`, and does not reach work that began before it.
 *
 * If an `async` function begins one before its first `await`, it also covers what the caller does until it
 * ends. A failure that it excuses there fails the run when the TODO ends, except in a timer's callback or in
 * another call of the same function, where that goes unseen. So use `todo(why, fn)` in functions that run
 * side by side.
 */
export interface Todo extends Disposable {
  /** Ends it. A second call does nothing. */
  end(): void;
}

/** Marks the results from here on as TODO, until what it returns is disposed of. One that never is fails the run. */
export function todo(why: string): Todo;
/** Marks the results of `fn` as TODO: they are expected to fail, and do not fail the run. Returns what `fn` does. */
export function todo<Returned>(why: string, fn: () => Returned): Returned;
export function todo(why: string, ...rest: [fn?: () => unknown]): unknown {
  if (typeof why !== "string") refuse("The reason given to todo", "a string", why);
  // By the number of arguments, since `undefined` is what a misspelt callback holds.
  if (rest.length > 0) checkFunction("The callback given to todo", rest[0]);
  const ctx = contextAbove(todo);
  const begun = { reason: why, hub: ctx.hub, outer: stillOpen(ctx.scope.todo) };
  return rest[0] ? ctx.invoke(rest[0], { todo: begun }) : hold(ctx, begun);
}

const NEVER_ENDED =
  "Every result after it may have been excused. Declare it with `using`, or call its end().";
// Under Jest on Node 20 the symbol may be missing, and compiled `using` then looks for this one.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for("Symbol.dispose") as never);

function hold({ scope, call, hub }: HubContext, begun: TodoScope): Todo {
  const pending = deferrable(() => {
    begun.ended = true;
    return resultAt(call.site(), false, `the TODO '${begun.reason}' was never ended`, NEVER_ENDED);
  });
  const watch = watchForLeak();
  begun.excuse = watch.excuse;
  const end = (): void => {
    const leak = begun.ended ? undefined : watch.leak();
    begun.ended = true;
    hub.settlePending(pending);
    if (leak) hub.send(leak);
  };
  hub.addPending(pending);
  enterScope({ ...scope, todo: begun });
  return { end, [DISPOSE]: end };
}

// A long series of TODOs must not leave a long chain.
function stillOpen(inner: TodoScope | undefined): TodoScope | undefined {
  return inner?.ended ? stillOpen(inner.outer) : inner;
}
