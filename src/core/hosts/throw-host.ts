import { commentLines } from "../../tap/write.js";
import { UsageError } from "../../text/usage.js";
import type { Call } from "../call.js";
import { type Event, isFailure } from "../events.js";
import { Hub } from "../hub.js";
import { currentScope } from "../scope.js";
import { assertionError } from "./assertion-error.js";
import type { Host } from "./host.js";
import type { Runner } from "./runners.js";

/** The host of a runner: silent on a pass, and an `AssertionError` on a failure. Each test has its own hub. */
export function throwHost(runner: Runner): Host {
  const hubs = new WeakMap<object, Hub>();
  return {
    hub() {
      const test = runner.currentTest();
      const hub = hubs.get(test ?? runner) ?? hubOfTest(runner, test);
      hubs.set(test ?? runner, hub);
      return hub;
    },
  };
}

function hubOfTest(runner: Runner, test: object | undefined): Hub {
  const hub = new Hub({
    write(event) {
      if (event.type === "diag" || event.type === "bail" || isFailure(event)) deliver(event);
    },
    stop({ bailOut }) {
      if (bailOut !== undefined) return;
      throw new UsageError(
        `skipAll cannot skip a test of ${runner.name}. Use the runner's own way to skip it.`,
      );
    },
    fault: (failure) => runner.atEnd(undefined, () => assertionError([failure])),
    ignoresPlaceOfPass: true,
  });
  runner.atEnd(test, () => {
    const failures = hub.takeDebts().map((debt) => debt());
    return failures.length > 0 ? assertionError(failures) : undefined;
  });
  return hub;
}

const undelivered = new WeakMap<Call, Event[]>();

// The throw waits for the end of the assertion's body, so that diagnostics after `ctx.ok` are in the report.
function deliver(event: Event): void {
  const { call } = currentScope();
  if (!call) return raise([event]);
  const waiting = undelivered.get(call);
  if (waiting) return void waiting.push(event);
  const events = [event];
  undelivered.set(call, events);
  call.afterwards((outcome) => {
    undelivered.delete(call);
    raise(events, outcome?.threw ? { cause: outcome.error } : undefined);
  });
}

function raise(events: readonly Event[], options?: ErrorOptions): void {
  if (events.some((event) => event.type !== "diag")) throw assertionError(events, options);
  for (const event of events)
    if (event.type === "diag" && !event.todo) process.stderr.write(commentLines(event.message));
}
