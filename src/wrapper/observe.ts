import { resultOfError } from "../capture/foreign.js";
import type { Eventually } from "../core/attempt.js";
import { judge } from "../core/ending.js";
import { type Event, resultAt, type Site } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import { intercept, type Intercepted, type InterceptOptions } from "../core/intercept.js";
import { UsageError } from "../text/usage.js";
import type { AdaptOptions } from "./options.js";
import { checkSilence, isChaiChain, readReturned } from "./returned.js";
import { checkReported } from "./silence.js";
import { isFailureThrown } from "./thrown.js";

/** One call of an assertion of any style. */
interface Invocation<Returned> extends AdaptOptions {
  fn: (...args: never) => Returned;
  self: unknown;
  args: readonly unknown[];
  /** The place of a result that brings none of its own: a returned value, or silence. */
  site: Site;
}

/** What that call did. */
export interface Observation {
  /** Unless it crashed, these hold at least one result. Each has the place that the assertion blamed. */
  events: Event[];
  crashed: boolean;
  /** What it threw, as a failure or as a crash. */
  error: unknown;
  /** What it returned, or what its promise came to. */
  value: unknown;
}

/** Calls an assertion, reads whatever it emits, throws or returns as events, and hands them to `next`. */
export function observe<Returned, Value>(
  call: Invocation<Returned>,
  next: (observation: Observation) => Value,
  options?: InterceptOptions,
): Eventually<Returned, Value> {
  const { fn, self, args } = call;
  let returned: Returned | undefined;
  const run = (): Returned => (returned = Reflect.apply(fn, self, args) as Returned);
  const finish = (ran: Intercepted): Value => {
    // chai-as-promised resolves with the value under test, which may be `false` and is no verdict.
    const silent = !ran.outcome.threw && ran.outcome.value !== returned && isChaiChain(returned);
    return next(read(silent ? { ...ran, outcome: { threw: false, value: undefined } } : ran, call));
  };
  return intercept(run, finish, { callback: fn, ...options });
}

function read(run: Intercepted, call: Invocation<unknown>): Observation {
  const { events, outcome } = run;
  const [error, value] = outcome.threw ? [outcome.error] : [undefined, outcome.value];
  const observation = { events, crashed: false, error, value };
  try {
    conclude(run, call);
  } catch (error) {
    Object.assign(observation, { crashed: true, error });
  }
  for (const event of events)
    if (event.type === "result" && event.directive !== "skip") event.name ??= call.name;
  return observation;
}

/** Adds the result that the outcome stands for, unless the events say the same already. Throws on a crash. */
function conclude(
  { events, outcome, hub }: Intercepted,
  { fn, args, site, failsWith }: Invocation<unknown>,
): void {
  const unfinished = hub.takePending().map((pending) => pending());
  if (outcome.threw) {
    if (!isFailureThrown(outcome.error, failsWith)) throw outcome.error;
    return hub.send(resultOfError(outcome.error, fn, site));
  }
  if (unfinished.length > 0)
    throw new UsageError(`The assertion left something unfinished:\n${failureReport(unfinished)}`);
  if (hub.bailOut !== undefined)
    return hub.send(resultAt(site, false, undefined, `Bail out!  ${hub.bailOut}`));
  if (hub.skipAll !== undefined) {
    return hub.send({ ...resultAt(site, true, undefined), directive: "skip", reason: hub.skipAll });
  }

  checkReported(hub);
  const returned = readReturned(outcome.value);
  if (hub.count === 0 && !returned) checkSilence(outcome.value, args);
  const { pass, diag } = returned ?? { pass: true, diag: "" };
  const saidNo = events.some((event) => event.type === "result" && !event.pass);
  if (hub.planned !== undefined && (hub.planned !== hub.count || hub.count === 0)) {
    hub.send(resultAt(site, false, undefined, judge(hub).messages[0] ?? "No tests run!"));
  } else if (hub.count === 0 || (!pass && !saidNo)) {
    hub.send(resultAt(site, pass, undefined, diag));
  }
}
