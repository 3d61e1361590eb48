import type { Eventually } from "../core/attempt.js";
import { judge } from "../core/ending.js";
import { type Event, isFailure, resultAt, type Site } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import type { Hub } from "../core/hub.js";
import { intercept, type Intercepted, type InterceptOptions } from "../core/intercept.js";
import { shared } from "../platform/shared.js";
import { stripColor } from "../text/color.js";
import { chomp } from "../text/pattern.js";
import { errorHeadline, isError } from "../text/show-error.js";
import { complain } from "../text/usage.js";
import { resultOfError } from "./error-result.js";
import { keepLongStacks } from "./long-stacks.js";
import { endsInResult, type Outcome, type Verdict } from "./outcome.js";
import { checkSilence, isChain, readReturned } from "./returned.js";
import { type Declaration, readThrown } from "./thrown.js";

/** One call of a function that is declared to be an assertion, of any style. */
export interface Invocation<Returned> extends Declaration {
  fn: (...args: never) => Returned;
  self: unknown;
  args: readonly unknown[];
  /** The place of a result that brings none of its own: a returned value, or silence. */
  site: Site;
  /** The name of each result that has none. */
  name?: string | undefined;
}

// What is thrown while a returned value is read, as by its message(), is no failure.
const NEVER_FAILS = { failsWith: () => false };
const expecting = shared("expectsResult", () => new WeakSet<Hub>());

/** Records that a library which reports its passes is at work, so that silence on this hub is no pass. */
export function expectResult(hub: Hub): void {
  expecting.add(hub);
}

/** Calls an assertion, reads whatever it emits, throws or returns and hands that outcome to `next`. */
export function observe<Returned, Value>(
  call: Invocation<Returned>,
  next: (outcome: Outcome) => Value,
  options?: InterceptOptions,
): Eventually<Returned, Value> {
  const { fn, self, args } = call;
  let returned: Returned | undefined;
  const run = (): Returned => (returned = Reflect.apply(fn, self, args) as Returned);
  const restoreStacks = keepLongStacks();
  const finish = (ran: Intercepted): Value => {
    restoreStacks();
    // chai-as-promised resolves with the value under test, which may be `false` and is no verdict.
    const silent = !ran.outcome.threw && ran.outcome.value !== returned && isChain(returned);
    return next(read(silent ? { ...ran, outcome: { threw: false, value: undefined } } : ran, call));
  };
  return intercept(run, finish, { callback: fn, ...options });
}

/** All that these events say, without colour. */
export function saidIn(events: readonly Event[]): string {
  const said = events.flatMap((event) => {
    if (event.type === "diag") return event.summary ? [] : [chomp(event.message)];
    if (event.type !== "result") return [];
    return [event.diag, isFailure(event) ? failureReport(event.subtest?.events ?? []) : ""].filter(Boolean);
  });
  return stripColor(said.join("\n"));
}

function read(run: Intercepted, call: Invocation<unknown>): Outcome {
  const { events, outcome: ending, hub } = run;
  const unfinished = hub.takePending().map((pending) => pending());
  const value = ending.threw ? undefined : ending.value;
  let error = ending.threw ? ending.error : undefined;
  let verdict: Verdict | undefined = ending.threw ? readThrown(error, call) : undefined;
  try {
    if (!verdict) conclude(run, value, unfinished, call);
  } catch (thrown) {
    [error, verdict] = [thrown, readThrown(thrown, NEVER_FAILS)];
  }
  const ofError = verdict && resultOfError(error, call.fn, call.site);
  if (ofError && verdict?.kind === "refusal") ofError.refused = true;
  if (verdict && ofError && endsInResult(verdict)) hub.send(ofError);

  const results = events.filter((event) => event.type === "result");
  for (const result of results) if (result.directive !== "skip") result.name ??= call.name;
  const failed = results.find(({ pass }) => !pass);
  if ((!verdict || endsInResult(verdict)) && results.some(({ refused }) => refused))
    verdict = { kind: "refusal", code: "in-matcher" };
  verdict ??= failed ? { kind: "failure", code: "said-no" } : { kind: "pass", code: "passed" };
  const place = ofError ?? failed ?? results.at(-1);
  const said = verdict.kind === "crash" ? errorHeadline(error) : (ofError?.diag ?? "");
  const message = endsInResult(verdict) ? saidIn(events) : said;
  return {
    ...verdict,
    message,
    coloredMessage: isError(error) && endsInResult(verdict) ? error.message : message,
    place,
    actual: place?.actual,
    expected: place?.expected,
    events,
    error,
    value,
  };
}

/** Adds the result that a returned value stands for, unless the events say the same already. Throws a complaint. */
function conclude(
  { events, hub }: Intercepted,
  value: unknown,
  unfinished: Event[],
  { args, site }: Invocation<unknown>,
): void {
  if (unfinished.length > 0)
    throw complain("left-running", `The assertion left something unfinished:\n${failureReport(unfinished)}`);
  if (hub.bailOut !== undefined)
    return hub.send(resultAt(site, false, undefined, `Bail out!  ${hub.bailOut}`));
  if (hub.skipAll !== undefined) {
    return hub.send({ ...resultAt(site, true, undefined), directive: "skip", reason: hub.skipAll });
  }

  if (hub.count === 0 && expecting.has(hub))
    throw complain("no-result", "The assertion gave no result, though its library reports every pass.");
  const returned = readReturned(value);
  if (hub.count === 0 && !returned) checkSilence(value, args);
  const { pass, diag } = returned ?? { pass: true, diag: "" };
  const saidNo = events.some((event) => event.type === "result" && !event.pass);
  if (hub.planned !== undefined && (hub.planned !== hub.count || hub.count === 0)) {
    hub.send(resultAt(site, false, undefined, judge(hub).messages[0] ?? "No tests run!"));
  } else if (hub.count === 0 || (!pass && !saidNo)) {
    hub.send(resultAt(site, pass, undefined, diag));
  }
}
