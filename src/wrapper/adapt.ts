import { isAssertionError } from "../capture/foreign.js";
import type { Eventually } from "../core/attempt.js";
import type { HubContext } from "../core/context.js";
import { defineTool } from "../core/define-assertion.js";
import type { Event } from "../core/events.js";
import { errorHeadline } from "../text/show-error.js";
import { checkFunction } from "../text/usage.js";
import { type Observation, observe } from "./observe.js";
import { type AdaptOptions, checkOptions } from "./options.js";

/**
 * Makes an ordinary Proofmark assertion of one that emits events, throws, returns `false` or returns
 * `{ pass, message }`, at once or through a promise. It blames its caller and returns its verdict. A crash is
 * thrown on.
 */
export function adapt<This, Args extends unknown[], Returned>(
  fn: (this: This, ...args: Args) => Returned,
  options: AdaptOptions = {},
): (this: This, ...args: Args) => Eventually<Returned, boolean> {
  checkFunction("The assertion given to adapt", fn);
  checkOptions("adapt", options, ["name"]);
  const { failsWith, name } = options;
  return defineTool(function (this: unknown, ctx: HubContext, ...args: Args) {
    const call = { fn, self: this, args, site: ctx.call.site(), failsWith, name };
    return observe(call, (seen) => forward(ctx, seen), { parent: ctx.hub });
  });
}

function forward(ctx: HubContext, { events, crashed, error }: Observation): boolean {
  const verdicts = events.map((event) => relay(ctx, event));
  if (crashed) throw asCrash(error);
  const bail = events.find((event) => event.type === "bail");
  if (bail) ctx.bail(bail.reason);
  return verdicts.every(Boolean);
}

// A plan stays inside: it counted the assertion's own results, and has been checked against them.
function relay(ctx: HubContext, event: Event): boolean {
  if (event.type === "result") return ctx.report({ ...event, ...ctx.call.site(), foreign: false });
  if (event.type === "diag") ctx.send({ ...event, todo: event.todo ?? ctx.todo !== undefined });
  else if (event.type !== "plan" && event.type !== "bail") ctx.send(event);
  return true;
}

// Thrown as it is, an assertion error would be read as a failure again by the capture around us.
function asCrash(error: unknown): unknown {
  if (!isAssertionError(error)) return error;
  return new TypeError(`The assertion crashed with ${errorHeadline(error)}`, { cause: error });
}
