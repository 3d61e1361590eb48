import { envFlag } from "../platform/env.js";
import { showPlace } from "../text/frames.js";
import type { Call } from "./call.js";
import { isFailure, type ResultEvent } from "./events.js";
import type { Hub } from "./hub.js";
import { bailOutOf } from "./planning.js";
import { type Scope, todoFor } from "./scope.js";

/** Stops the run after this result, if it is a failure and `dieOnFail` or `bailOnFail` is in force. */
export function stopIfAsked(
  { hub, scope, call }: { hub: Hub; scope: Scope; call: Call },
  result: ResultEvent,
): void {
  if (hub.captured || hub.closed || !isFailure(result)) return;
  const hubs = chainOf(hub);
  // A group runs all its checks, and stops by its one result.
  if (hubs.at(-1)?.role === "group") return;
  // The results inside a TODO subtest carry no directive of their own.
  if (hubs.some((each) => todoFor(scope, each))) return;
  const action = hubs.find(({ onFail }) => onFail)?.onFail ?? fromEnvironment();
  if (action === "go on") return;
  const failure = `the failure at ${showPlace(result)}`;
  call.afterwards((outcome) => {
    if (action === "bail") {
      const open = hubs.find(({ closed }) => !closed);
      if (open && open.bailOut === undefined) bailOutOf(open, `Stopped after ${failure}.`);
    } else if (!outcome?.threw) {
      const error = new Error(`Stopped after ${failure}, as dieOnFail or DIE_ON_FAIL asks.`);
      Object.defineProperty(error, "code", { value: "ERR_PROOFMARK_DIE" });
      throw Object.assign(error, { stack: `Error: ${error.message}\n${result.stack}` });
    }
  });
}

function chainOf(hub: Hub | undefined): Hub[] {
  return hub ? [hub, ...chainOf(hub.outer)] : [];
}

function fromEnvironment(): Hub["onFail"] {
  if (envFlag("BAIL_ON_FAIL")) return "bail";
  return envFlag("DIE_ON_FAIL") ? "die" : "go on";
}
