import { types } from "node:util";
import type { Eventually } from "../../core/attempt.js";
import type { HubContext } from "../../core/context.js";
import { type Event, resultAt } from "../../core/events.js";
import { failureReport } from "../../core/failure-text.js";
import { forward } from "../../core/forward.js";
import { intercept, type Intercepted } from "../../core/intercept.js";
import { failPending } from "../../core/planning.js";
import { limitReport } from "../../text/limits.js";
import { indent } from "../../text/pattern.js";
import { showError } from "../../text/show-error.js";
import { plural } from "../../text/show.js";
import { refuse } from "../../text/usage.js";
import { checkCallback } from "../exceptions.js";
import { passOnOwn } from "../thrown.js";
import { Body } from "./body.js";
import { takeNext } from "./next.js";
import { defineCheck } from "../define-check.js";

/**
 * Folds the results of `fn` into one, which shows the inner failures with their places. An empty group fails, and
 * so does one that throws.
 *
 * Groups nest. Every check in a group runs, also under a runner or `dieOnFail`, and hooks outside it see one
 * result. Diagnostics and notes are passed on, after that result or as part of its report. Inside a group:
 * - An unmet `plan`, or a check that is not awaited, fails it. A TODO failure does not.
 * - Another library's assertion needs `adapt`, or its pass leaves the group empty.
 * - After a throw or a rejection, the report shows the error and the run goes on.
 * - `skipAll`, or nothing but skips, skips the group. `bailOut` ends the run.
 * - A `UsageError` is rethrown, and nothing is reported.
 */
export const testGroup = defineCheck(
  "testGroup(name, fn)",
  <Returned>(ctx: HubContext, name: string, fn: () => Returned): Eventually<Returned, boolean> => {
    if (typeof name !== "string") refuse("A group's name", "a string", name);
    checkCallback("testGroup", fn);
    const { skip, wrappers } = takeNext(ctx.hub);
    if (skip !== undefined) {
      const pass = reportSkip(ctx, name, skip);
      return (types.isAsyncFunction(fn) ? Promise.resolve(pass) : pass) as Eventually<Returned, boolean>;
    }
    const body = new Body(fn);
    const wrapped = wrappers.reduceRight<() => unknown>(
      (inner, wrapper) => () => wrapper(inner, name),
      body.run,
    );
    return intercept(wrapped as () => Returned, (run) => fold(ctx, name, run, body), {
      parent: ctx.hub,
      role: "group",
      run: (callback, hub) => ctx.invoke(callback, { hub }),
    });
  },
);

function fold(ctx: HubContext, name: string, run: Intercepted, body: Body): boolean {
  const { hub, events } = run;
  if (hub.bailOut !== undefined) {
    ctx.bail(hub.bailOut);
    return ctx.ok(false, name, "The group bailed out.");
  }
  const problem = problemOf(run, body);
  const pass = problem === undefined && hub.failed === 0;
  const skip = pass ? (hub.skipAll ?? reasonIfAllSkipped(events)) : undefined;
  const parts = (): string[] => [failureReport(events.filter((event) => !isAside(event))), problem ?? ""];
  const explain = (): string => limitReport(indent(parts().filter(Boolean).join("\n"), "  "));
  const verdict = skip === undefined ? ctx.ok(pass, name, explain) : reportSkip(ctx, name, skip);
  for (const event of messagesIn(pass ? events : events.filter(isAside))) forward(ctx, event);
  return verdict;
}

// What fails a group, other than a failed result.
function problemOf({ hub, outcome }: Intercepted, body: Body): string | undefined {
  const ending = body.thrown ?? outcome;
  if (ending.threw) {
    // What the throw left open is a consequence, and would hide the cause.
    hub.takePending();
    passOnOwn(ending);
    return `The group threw ${showError(ending.error)}`;
  }
  const { count } = hub;
  failPending(hub);
  if (hub.skipAll !== undefined) return undefined;
  const { planned = count } = hub;
  if (planned !== count) return `The group planned ${plural(planned, "test")} but ran ${count}.`;
  // A check that was not awaited says more than "empty" would.
  return count === 0 && hub.count > 0 ? undefined : body.problem(count);
}

function reasonIfAllSkipped(events: readonly Event[]): string | undefined {
  const results = events.filter((event) => event.type === "result");
  return results.every(({ directive }) => directive === "skip") ? results[0]?.reason : undefined;
}

function reportSkip(ctx: HubContext, name: string, reason: string): boolean {
  return ctx.report({ ...resultAt(ctx.call.site(), true, name), directive: "skip", reason });
}

// A note, a TODO's message or an event of the user's: no cause for alarm, and so no part of a failure's report.
function isAside(event: Event): boolean {
  return event.type === "diag" ? event.todo === true : !["result", "plan", "bail"].includes(event.type);
}

function messagesIn(events: readonly Event[]): Event[] {
  return events.flatMap((event) => {
    if (event.type !== "result") return [event];
    return event.directive === "" ? messagesIn(event.subtest?.events ?? []) : [];
  });
}
