import { showPlace } from "../text/frames.js";
import { checkCount, UsageError } from "../text/usage.js";
import { resultAt, type Site } from "./events.js";
import { runFollowUps } from "./follow-ups.js";
import type { Hub } from "./hub.js";

/** Declares how many results the hub is to get. */
export function declarePlan(hub: Hub, count: number): void {
  checkCount("The number of planned tests", count, 1);
  checkUnplanned(hub);
  hub.sink.watch?.();
  hub.send({ type: "plan", count });
}

/** Declares that the plan is whatever the count comes to. */
export function declareNoPlan(hub: Hub): void {
  checkUnplanned(hub);
  hub.sink.watch?.();
  hub.planAtEnd();
}

/** Declares that the hub is to get no results, and ends its run. */
export function skipEverything(hub: Hub, reason: string): void {
  checkUnplanned(hub);
  failPending(hub, false);
  hub.send({ type: "plan", count: 0, skipAll: reason });
  hub.sink.stop?.(hub);
}

/** Ends the hub's run as a failure. */
export function bailOutOf(hub: Hub, reason: string): void {
  hub.send({ type: "bail", reason });
  hub.sink.stop?.(hub);
}

/** Declares that all results are in, and plans them if nothing else has. */
export function finishTesting(hub: Hub, site: Site, expected?: number): void {
  if (expected !== undefined) checkCount("The number given to doneTesting", expected);
  const fail = (name: string): void => hub.send(resultAt(site, false, name));
  if (hub.doneAt) return fail(`done_testing() was already called at ${showPlace(hub.doneAt)}`);
  hub.markDone(site);
  const finish = (): void => {
    const [source] = hub.sources ?? [];
    if (source) {
      // Should the process exit first, it still prints a plan.
      hub.planAtEnd();
      return void source.ended.then(() => hub.closed || finish());
    }
    runFollowUps(hub);
    failPending(hub, false);
    const count = expected ?? hub.count;
    if (hub.planned === undefined) hub.send({ type: "plan", count });
    else if (hub.planned !== count) fail(`planned to run ${hub.planned} but done_testing() expects ${count}`);
  };
  finish();
}

/** Turns whatever is still open into failed results. Before the `final` moment, deferrable pending checks may stay. */
export function failPending(hub: Hub, final = true): void {
  for (const pending of hub.takePending(final)) hub.send(pending());
}

function checkUnplanned(hub: Hub): void {
  if (hub.planned === undefined && !hub.noPlan) return;
  const plan = hub.planned === undefined ? '"no_plan"' : `1..${hub.planned}`;
  throw new UsageError(`You tried to plan twice: the plan is already ${plan}.`);
}
