import { showError } from "../text/show-error.js";
import { attempt, isThenable } from "./attempt.js";
import { resultAt, type Site } from "./events.js";
import { type PendingCheck, type Hub, deferrable } from "./hub.js";
import { runInScope } from "./scope.js";
import { wasUnwound } from "./stop.js";

/** Adds a follow-up and returns its remover. It is a pending check too, so that one which never runs is no pass. */
export function addFollowUp(hub: Hub, fn: () => unknown, site: Site): () => void {
  const pending: PendingCheck = deferrable(() =>
    resultAt(site, false, "a follow-up never ran", "It was added after its run had ended."),
  );
  const cancel = (): void => {
    hub.followUps?.delete(followUp);
    hub.settlePending(pending);
  };
  const followUp = { fn, site, cancel };
  hub.addPending(pending);
  (hub.followUps ??= new Set()).add(followUp);
  return cancel;
}

/** Runs each follow-up once, in order. A run that `broke`, bailed out or skipped everything drops them. */
export function runFollowUps(hub: Hub, broke = false): void {
  for (const { fn, site, cancel } of hub.followUps ?? []) {
    cancel();
    if (broke || hub.bailOut !== undefined || hub.skipAll !== undefined) continue;
    const fail = (diag: string): void => hub.send(resultAt(site, false, "a follow-up broke", diag));
    const run = (): void => {
      if (isThenable(fn())) fail("It returned a promise, but the plan cannot wait. It must not be async.");
    };
    attempt(
      () => runInScope({ hub, callback: fn }, run),
      (outcome) => {
        if (outcome.threw && !wasUnwound(outcome)) fail(`It threw ${showError(outcome.error)}`);
      },
    );
  }
}
