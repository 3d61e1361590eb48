import type { HubContext } from "../core/context.js";
import { defineTool } from "../core/define-assertion.js";
import { checkArguments } from "../text/signature.js";

/** `defineAssertion` for a tool that refuses a call which does not fit its signature, such as `"ok(value, name?)"`. */
export function defineCheck<Args extends unknown[], Returned>(
  signature: string,
  body: (ctx: HubContext, ...args: Args) => Returned,
): (...args: Args) => Returned {
  return defineTool((ctx, ...args: Args) => {
    checkArguments(signature, args);
    return body(ctx, ...args);
  });
}
