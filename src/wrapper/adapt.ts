import type { Eventually } from "../core/attempt.js";
import type { HubContext } from "../core/context.js";
import { defineTool } from "../core/define-assertion.js";
import { forward } from "../core/forward.js";
import { observe } from "../outcome/observe.js";
import { endsInResult, type Outcome } from "../outcome/outcome.js";
import { isAssertionError, markThrown } from "../outcome/thrown.js";
import { errorHeadline } from "../text/show-error.js";
import { checkFunction } from "../text/usage.js";
import { type AdaptOptions, checkOptions } from "./options.js";

/**
 * Turns any assertion into an ordinary Proofmark assertion. `fn` may report results, throw, return `false` or
 * return `{ pass, message }`, at once or through a promise. The new function keeps the parameter types and
 * the `this` of `fn`, blames its caller, returns its verdict, and rethrows a crash.
 *
 * To check the line that the library itself blames, call the failing assertion in `checkTest` without
 * `adapt`, or use the audit. An asynchronous failure may have none of your lines in its stack, as with
 * chai-as-promised's `rejected`. Its `file` is then `"unknown"`, but through `adapt` it has the line of the
 * call.
 */
export function adapt<This, Args extends unknown[], Returned>(
  fn: (this: This, ...args: Args) => Returned,
  options: AdaptOptions = {},
): (this: This, ...args: Args) => Eventually<Returned, boolean> {
  checkFunction("The assertion given to adapt", fn);
  checkOptions("adapt", options, ["name"]);
  const { failsWith, name, returns } = options;
  return defineTool(function (this: unknown, ctx: HubContext, ...args: Args) {
    const call = { fn, self: this, args, site: ctx.call.site(), failsWith, name, returns };
    return observe(call, (outcome) => report(ctx, outcome), { parent: ctx.hub });
  });
}

function report(ctx: HubContext, outcome: Outcome): boolean {
  for (const event of outcome.events) {
    if (event.type === "result") forward(ctx, { ...event, ...ctx.call.site(), foreign: false });
    else if (event.type !== "bail") forward(ctx, event);
  }
  if (!endsInResult(outcome)) throw toRethrow(outcome);
  const bail = outcome.events.find((event) => event.type === "bail");
  if (bail) forward(ctx, bail);
  return outcome.kind === "pass";
}

// The capture around us knows nothing of `failsWith`, and must not take a crash for anything else.
function toRethrow({ code, error }: Outcome): unknown {
  if (code !== "unexpected") return error;
  if (!isAssertionError(error)) return markThrown(error, "crash");
  return markThrown(
    new TypeError(`The assertion crashed with ${errorHeadline(error)}`, { cause: error }),
    "crash",
  );
}
