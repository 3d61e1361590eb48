import type { AsyncHook } from "node:async_hooks";
import type { Callable } from "../../core/site.js";
import { shared } from "../../platform/shared.js";
import { unwatchCounts, watchCounts } from "./counts.js";
import { type Effects, stopAttributing } from "./effects.js";
import { watchErrors } from "./errors.js";
import { patches } from "./patch.js";
import { waitForWork, workHook } from "./work.js";
import { watchWrites } from "./writes.js";

/** Starts the record of one call's effects. */
export type Watch = (callbacks: readonly Callable[], options?: { countsAssertions: boolean }) => Effects;

const state = shared<{ audits: number; hook?: AsyncHook }>("auditWatchers", () => ({ audits: 0 }));

/** Runs an audit's calls, and then waits for what they left running. The last audit to end puts all back. */
export async function watching<Value>(ms: number, body: (watch: Watch) => Promise<Value>): Promise<Value> {
  const calls: Effects[] = [];
  if (state.audits++ === 0) state.hook = workHook().enable();
  try {
    return await body((callbacks, { countsAssertions } = { countsAssertions: false }) => {
      // For each call, since a spy or a library may have replaced these methods after the one before.
      watchWrites();
      watchErrors();
      if (countsAssertions) watchCounts();
      const records = { writes: [], strays: [], counts: [], work: new Map(), startedWork: false };
      const effects: Effects = { callbacks, countsAssertions, ...records, watched: true };
      calls.push(effects);
      return effects;
    });
  } finally {
    await waitForWork(calls, ms);
    for (const effects of calls) effects.watched = false;
    if (--state.audits === 0) {
      state.hook?.disable();
      stopAttributing();
      patches.undo();
      unwatchCounts();
    }
  }
}
