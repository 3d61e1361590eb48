import { checkFunction, complain } from "../text/usage.js";
import { attempt, isThenable, unwrap } from "./attempt.js";
import { Call } from "./call.js";
import { type Context, HubContext } from "./context.js";
import { resultAt } from "./events.js";
import type { PendingCheck } from "./hub.js";
import { currentScope, runInScope } from "./scope.js";

/**
 * Makes an assertion of a function that takes a {@link Context} first. The assertion blames the line that
 * called it, and so does every assertion that its body calls, also after an `await`.
 */
export function defineAssertion<Args extends unknown[], Returned>(
  body: (ctx: Context, ...args: Args) => Returned,
): (...args: Args) => Returned {
  checkFunction("The body given to defineAssertion", body);
  return defineTool(body);
}

/** {@link defineAssertion} for Proofmark's own tools, which may need more of the context. */
export function defineTool<Args extends unknown[], Returned>(
  body: (ctx: HubContext, ...args: Args) => Returned,
): (...args: Args) => Returned {
  function assertion(this: unknown, ...args: Args): Returned {
    const scope = currentScope();
    const outer = scope.call;
    outer?.pin(assertion, body);
    const call = outer ?? new Call(assertion, 0, scope.callback);
    const ctx = new HubContext(scope, call);
    // Where the place is sure to be read, it is cheapest here, with the fewest frames on top of it.
    if (!ctx.hub.sink.ignoresPlaceOfPass) call.site();
    const { count } = ctx.hub;
    const unawaited: PendingCheck = () =>
      resultAt(call.site(), false, "an asynchronous check had not finished", AWAIT_IT);

    if (!outer) call.begin();
    const returned = attempt(
      () => runInScope({ ...scope, call }, () => body.call(this, ctx, ...args)),
      (outcome) => {
        ctx.hub.settlePending(unawaited);
        if (!outer) call.finish(outcome);
        const value = unwrap(outcome);
        const silent = !call.reported && ctx.hub.count === count;
        if (silent && typeof value === "boolean") throw complain("malformed", unreported(value));
        return value;
      },
    );

    const waiting = isThenable(returned);
    if (waiting) ctx.hub.addPending(unawaited);
    // The result is still to come, and by then the caller will have left the stack.
    if (waiting || !call.reported) call.site();
    return returned as Returned;
  }
  return Object.defineProperty(assertion, "name", { value: body.name });
}

const AWAIT_IT = "It was not awaited, or it never settles. Put `await` before it.";

function unreported(verdict: boolean): string {
  return `An assertion returned ${String(verdict)} but reported nothing. Return ctx.ok(...) from its body.`;
}
