import { commentLines } from "../../tap/write.js";
import { envFlag } from "../../platform/env.js";
import type { Completion } from "../../core/attempt.js";
import type { Call } from "../../core/call.js";
import { type Event, isFailure, resultAt, type Site } from "../../core/events.js";
import { failureHeader } from "../../core/failure-text.js";
import type { Hub } from "../../core/hub.js";
import { currentScope } from "../../core/scope.js";
import { assertionError } from "./assertion-error.js";
import { throwFailure } from "../../platform/exit.js";
import { track } from "./rejections.js";
import { siteOfCaller, TestScope, type TestScopeOptions } from "./test-scope.js";
import { IMPORT_EARLIER } from "./unwatched.js";

/** A scope that is silent on a pass, and throws an `AssertionError` on a failure. */
export function throwingScope(
  runner: string,
  outer?: TestScope,
  options?: Partial<TestScopeOptions>,
): TestScope {
  return new TestScope({ runner, write: deliver, outer, ...options });
}

/** The scope of a file whose end this version of a runner does not show us. */
export function unwatchedFile(runner: string): TestScope {
  const end = `this file end under this version of ${runner}`;
  return throwingScope(runner, undefined, { unwatched: () => IMPORT_EARLIER, end });
}

const undelivered = new WeakMap<Call, Event[]>();

/** Throws for a failure, at the end of the assertion's body so that diagnostics after `ctx.ok` are in the report. */
export function deliver(event: Event, hub: Hub): void {
  if (!isFatal(event) && (event.type !== "diag" || event.todo)) return say(event);
  const { call } = currentScope();
  if (!call) return raise([event], hub, siteOfCaller);
  const waiting = undelivered.get(call);
  if (waiting) return void waiting.push(event);
  const events = [event];
  undelivered.set(call, events);
  call.afterwards((outcome) => {
    undelivered.delete(call);
    raise(events, hub, () => call.site(), outcome);
  });
}

function raise(events: readonly Event[], hub: Hub, site: () => Site, outcome?: Completion): void {
  if (!events.some(isFatal)) return events.forEach(say);
  const error = assertionError(events, site(), outcome);
  track(error, events.find(isFailure) ?? resultAt(site(), false, error.message), hub);
  throwFailure(error);
}

function isFatal(event: Event): boolean {
  return event.type === "bail" || isFailure(event);
}

// All on stderr, because stdout may belong to the runner's reporter.
function say(event: Event): void {
  if (event.type === "result") {
    if (event.directive === "todo" && !event.pass) aside(`${failureHeader(event)}\n${event.diag}`);
    if (event.directive === "") event.subtest?.events.forEach(say);
  } else if (event.type === "diag" && !event.todo) {
    process.stderr.write(commentLines(event.message));
  } else if ("message" in event) {
    aside(event.message);
  }
}

function aside(text: string): void {
  if (envFlag("TEST_VERBOSE")) process.stderr.write(commentLines(text));
}
