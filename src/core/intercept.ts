import { checkRoom } from "../text/limits.js";
import { attempt, type Eventually, type Completion } from "./attempt.js";
import { type Event, resultAt } from "./events.js";
import { runFollowUps } from "./follow-ups.js";
import { currentHub } from "./current-hub.js";
import { type PendingCheck, Hub, deferrable, type Role, type Sink } from "./hub.js";
import { currentScope, runInScope } from "./scope.js";
import type { Callable } from "./site.js";
import { unwind, wasUnwound } from "./stop.js";

/** What a callback did under {@link intercept}. */
export interface Intercepted<Value = unknown> {
  events: Event[];
  /** A callback that a skip-all or a bail-out ended counts as having returned `undefined`. */
  outcome: Completion<Value | undefined>;
  /** The callback's hub. It closes when the continuation returns. */
  hub: Hub;
}

/** Options of {@link intercept}. */
export interface InterceptOptions {
  /** Also reads the events, as they happen. Its `failRun`, if any, takes results that come too late. */
  sink?: Sink | undefined;
  /** The user's function, when `fn` is only a wrapper round it. */
  callback?: Callable;
  /** The hub that answers for what is left open. The current one by default. */
  parent?: Hub;
  /** `"subtest"` lets the parent's hooks and settings reach the new hub. */
  role?: Role;
  /** Calls `fn` with its new hub. By default nothing of the present scope reaches it. */
  run?: <Value>(fn: () => Value, hub: Hub) => Value;
}

/** Runs `fn` with a hub of its own, and hands what it did to `next`. Every capture and subtest is one of these. */
export function intercept<Returned, Value>(
  fn: () => Returned,
  next: (intercepted: Intercepted<Awaited<Returned>>) => Value,
  { sink, callback = fn, parent = currentHub(currentScope()), role, run }: InterceptOptions = {},
): Eventually<Returned, Value> {
  const events: Event[] = [];
  const hub = new Hub(
    {
      write(event, from) {
        if (from.captured) checkRoom(events);
        events.push(event);
        sink?.write(event, from);
      },
      openSubtest: sink?.openSubtest?.bind(sink),
      failRun: sink?.failRun?.bind(sink),
      stop: unwind,
      settings: sink?.settings,
    },
    parent,
    role,
  );
  return attempt(
    () => {
      const pending = awaitReturn(parent);
      try {
        return run ? run(fn, hub) : runInScope({ hub, callback }, () => fn());
      } finally {
        if (pending) parent.settlePending(pending);
      }
    },
    (outcome) => {
      try {
        runFollowUps(hub, outcome.threw);
        return next({
          events,
          hub,
          outcome: wasUnwound(outcome) ? { threw: false, value: undefined } : outcome,
        });
      } finally {
        hub.close();
      }
    },
  );
}

const EXITED = "Its callback ended the process. To check code that exits, use testscriptOk or runScript.";

// Else `process.exit(0)` in a check's callback would end a script that has reported no failure yet.
function awaitReturn(hub: Hub): PendingCheck | undefined {
  const { call } = currentScope();
  if (!call || !hub.sink.judgesAtExit) return undefined;
  const pending = deferrable(() => resultAt(call.site(), false, "the process exited inside a check", EXITED));
  hub.addPending(pending);
  return pending;
}
