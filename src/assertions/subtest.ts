import { type Eventually, unwrap } from "../core/attempt.js";
import type { HubContext } from "../core/context.js";
import { sumUp } from "../core/ending.js";
import { resultAt, type ResultEvent, type Subtest } from "../core/events.js";
import { intercept, type Intercepted } from "../core/intercept.js";
import { failPending } from "../core/planning.js";
import { showError } from "../text/show-error.js";
import { checkFunction, refuse } from "../text/usage.js";
import { defineCheck } from "./define-check.js";

/**
 * Runs `fn` as a run of its own, with its own count and plan, and reports it as one result. An empty subtest
 * fails. One that throws fails, and the error goes on.
 *
 * A subtest needs no plan. Await it if `fn` is asynchronous. Subtests that run side by side are printed one
 * after the other.
 */
export const subtest = defineCheck(
  "subtest(name, fn)",
  <Returned>(ctx: HubContext, name: string, fn: () => Returned): Eventually<Returned, boolean> => {
    if (typeof name !== "string") refuse("A subtest's name", "a string", name);
    checkFunction("The callback given to subtest", fn);
    const inside: Subtest = { name, events: [] };
    const finish = (run: Intercepted): boolean => {
      if (run.hub.bailOut !== undefined) {
        ctx.bail(run.hub.bailOut);
        return ctx.report(resultAt(ctx.call.site(), false, name, "The subtest bailed out."));
      }
      inside.events = run.events;
      const pass = ctx.report({ ...resultOf(ctx, name, run), subtest: inside });
      unwrap(run.outcome);
      return pass;
    };
    return intercept(fn, finish, {
      parent: ctx.hub,
      role: "subtest",
      sink: ctx.hub.sink.openSubtest?.(inside, ctx.todo !== undefined),
      run: (callback, hub) => ctx.invoke(callback, { hub }),
    });
  },
);

function resultOf(ctx: HubContext, name: string, { hub, outcome }: Intercepted): ResultEvent {
  const site = ctx.call.site();
  if (outcome.threw) {
    hub.takePending();
    return resultAt(site, false, name, `The subtest threw ${showError(outcome.error)}`);
  }
  failPending(hub);
  if (hub.skipAll !== undefined && hub.failed === 0) {
    return { ...resultAt(site, true, undefined), directive: "skip", reason: hub.skipAll };
  }
  if (hub.planned === undefined) {
    hub.send({ type: "plan", count: hub.count });
    if (hub.count === 0) hub.send({ type: "diag", message: "No tests run!", summary: true });
  }
  return resultAt(site, sumUp(hub) === 0, hub.count === 0 ? `No tests run for subtest "${name}"` : name);
}
