import { defineTool } from "../../core/define-assertion.js";
import { resultAt } from "../../core/events.js";
import type { PendingCheck, Hub } from "../../core/hub.js";
import { shared } from "../../platform/shared.js";
import { checkFunction, refuse } from "../../text/usage.js";

/**
 * Runs round a group, and inside it. It must call `run`, and wait for the promise that it may return.
 *
 * Otherwise the group fails. To skip the group, call `skipAll`. A wrapper's checks count towards the group's
 * one result, but a group with no assertions fails even if its wrapper asserts. A wrapper cannot hide that
 * the callback threw. An asynchronous wrapper makes the group asynchronous, whatever its type says, so await
 * it.
 */
export type GroupWrapper = (run: () => unknown, name: string) => unknown;

/** What has been asked for the next group. */
interface NextGroup {
  skip?: string;
  readonly wrappers: GroupWrapper[];
  readonly pendingChecks: PendingCheck[];
}

// By hub, so that nothing reaches another test, capture or group.
const waiting = shared("nextGroup", () => new WeakMap<Hub, NextGroup>());

/**
 * Skips the next `testGroup` of this test, capture or group. Its callback does not run.
 *
 * Other assertions are not affected. If no group starts, nothing is skipped.
 */
export const skipNextTest = defineTool((ctx, why: string = ""): void => {
  if (typeof why !== "string") refuse("The reason given to skipNextTest", "a string", why);
  nextOf(ctx.hub).skip = why;
});

/**
 * Runs the next `testGroup` of this test, capture or group through `wrapper`. If none comes, the run fails.
 *
 * Of several wrappers, the first is the outermost. A skipped group uses up its wrappers.
 */
export const wrapNextGroup = defineTool((ctx, wrapper: GroupWrapper): void => {
  checkFunction("The wrapper given to wrapNextGroup", wrapper);
  const { hub } = ctx;
  const pending: PendingCheck = () => {
    waiting.delete(hub);
    return resultAt(ctx.call.site(), false, "no group followed wrapNextGroup", NEVER_RAN);
  };
  hub.addPending(pending);
  nextOf(hub).pendingChecks.push(pending);
  nextOf(hub).wrappers.push(wrapper);
});

/** Hands over what was asked for the group that is starting. */
export function takeNext(hub: Hub): NextGroup {
  const next = nextOf(hub);
  waiting.delete(hub);
  for (const pending of next.pendingChecks) hub.settlePending(pending);
  return next;
}

const NEVER_RAN = "The wrapper never ran. Call testGroup after it, in the same test, capture or group.";

function nextOf(hub: Hub): NextGroup {
  const next = waiting.get(hub) ?? { wrappers: [], pendingChecks: [] };
  waiting.set(hub, next);
  return next;
}
