import { Call } from "../../core/call.js";
import { HubContext } from "../../core/context.js";
import { currentScope, type Scope } from "../../core/scope.js";
import { checkCount } from "../../text/usage.js";
import { checks } from "./checks.js";
import { history } from "./history.js";
import { outputs } from "./outputs.js";
import { plans } from "./plans.js";
import type { Builder } from "./types.js";

/** A builder that reports in the scope which `aim` makes of its caller's. Its methods need no `this`. */
export function makeBuilder(aim: (scope: Scope) => Scope): Builder {
  let level = 1;
  const bind = (body: (ctx: HubContext, ...args: never[]) => unknown) =>
    function method(...args: never[]): unknown {
      const scope = aim(currentScope());
      return body(new HubContext(scope, scope.call ?? new Call(method, level, scope.callback)), ...args);
    };
  const bodies = { ...plans, ...checks, ...outputs, ...history, caller };
  const methods = Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, bind(body)]));
  return {
    ...(methods as unknown as Omit<Builder, "level">),
    level(given) {
      if (given !== undefined) checkCount("The level", given);
      return (level = given ?? level);
    },
  };
}

function caller({ file, line }: HubContext): ReturnType<Builder["caller"]> {
  return { file, line };
}
