import { Call } from "../../core/call.js";
import { HubContext } from "../../core/context.js";
import type { Site } from "../../core/events.js";
import { currentScope, type Scope } from "../../core/scope.js";
import { blame, framesAbove, locate, NOWHERE } from "../../core/site.js";
import { parseFrames } from "../../text/frames.js";
import { checkArguments } from "../../text/signature.js";
import { checkCount } from "../../text/usage.js";
import { checks, SIGNATURES } from "./checks.js";
import { history } from "./history.js";
import { outputs } from "./outputs.js";
import { plans } from "./plans.js";
import type { Builder } from "./types.js";

const FRAMES_SEARCHED = 200;

/** A builder that reports in the scope which `aim` makes of its caller's. Its methods need no `this`. */
export function makeBuilder(aim: (scope: Scope) => Scope): Builder {
  let level = 1;
  const bind = (body: (ctx: HubContext, ...args: never[]) => unknown, signature: string | undefined) =>
    function method(...args: never[]): unknown {
      if (signature) checkArguments(signature, args);
      const scope = aim(currentScope());
      return body(new HubContext(scope, scope.call ?? new Call(method, level, scope.callback)), ...args);
    };
  const bodies = { ...plans, ...checks, ...outputs, ...history };
  const methods = Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [name, bind(body, SIGNATURES[name])]),
  );
  return {
    ...(methods as unknown as Omit<Builder, "level" | "caller">),
    caller: function caller(height = 0) {
      checkCount("The height given to caller", height);
      const { call, callback } = currentScope();
      const { file, line } = call ? above(call.site(), height) : locate(caller, level + height, callback);
      return { file, line };
    },
    level(given) {
      if (given !== undefined) checkCount("The level", given);
      return (level = given ?? level);
    },
  };
}

// Inside an assertion the place is that of its call, whatever the level, and the height counts from there.
function above(site: Site, height: number): Site {
  if (height === 0) return site;
  const frames = framesAbove(above, FRAMES_SEARCHED);
  const start = frames.findIndex(({ file, line }) => file === site.file && line === site.line);
  return blame(start === -1 ? parseFrames(site.stack) : frames.slice(start), height, undefined) ?? NOWHERE;
}
