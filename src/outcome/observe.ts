import type { Eventually } from "../core/attempt.js";
import { comparisonOf, type Event, isFailure, isRefusal, type Site } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import { intercept, type Intercepted, type InterceptOptions } from "../core/intercept.js";
import { stripColor } from "../text/color.js";
import { chomp } from "../text/pattern.js";
import { errorHeadline } from "../text/show-error.js";
import { endsInBareChain, isBareChain, isChain } from "./chains.js";
import { conclude } from "./conclude.js";
import { resultOfError, resultOfErrorAt } from "./error-result.js";
import { keepLongStacks } from "./long-stacks.js";
import { endsInResult, type Outcome, type Verdict } from "./outcome.js";
import { watchKeptErrors } from "./reported.js";
import { type Declaration, readThrown } from "./thrown.js";

/** One call of a function that is declared to be an assertion, of any style. */
export interface Invocation<Returned> extends Declaration {
  fn: (...args: never) => Returned;
  self: unknown;
  args: readonly unknown[];
  /** The place of a result that brings none of its own: a returned value, or silence. */
  site: Site;
  /** Set to give a thrown error that place too. To read its stack is slow, above all through source maps. */
  isPlaceIgnored?: boolean;
  /** Set when what it returns is data, and no verdict. */
  returns?: "data" | undefined;
  /** The name of each result that has none. */
  name?: string | undefined;
}

// What is thrown while a returned value is read, as by its message(), is no failure.
const NEVER_FAILS = { failsWith: () => false };

/** Calls an assertion, reads whatever it emits, throws or returns, and hands that outcome to `next`. */
export function observe<Returned, Value>(
  call: Invocation<Returned>,
  next: (outcome: Outcome) => Value,
  options?: InterceptOptions,
): Eventually<Returned, Value> {
  const { fn, self, args, site, returns } = call;
  let returned: Returned | undefined;
  let bare = false;
  const run = (): Returned => {
    returned = Reflect.apply(fn, self, args) as Returned;
    bare = isBareChain(returned);
    return returned;
  };
  const [restoreStacks, takeKeptErrors] = [keepLongStacks(), watchKeptErrors(fn)];
  const finish = ({ events, hub, outcome: ending }: Intercepted): Value => {
    restoreStacks();
    takeKeptErrors(hub);
    const unfinished = hub.takePending().map((pending) => pending());
    // chai-as-promised resolves with the value under test, which may be `false` and is no verdict.
    const isData = returns === "data" || (!ending.threw && ending.value !== returned && isChain(returned));
    const value = ending.threw || isData ? undefined : ending.value;
    let thrown = ending.threw
      ? {
          error: ending.error,
          verdict: readThrown(ending.error, { ...call, awaited: returned !== undefined }),
        }
      : undefined;
    try {
      const unchecked =
        !isData && !args.includes(value) && (bare || isBareChain(value) || endsInBareChain(fn, value));
      if (!thrown) conclude({ events, hub, unfinished, value, unchecked, args, site });
    } catch (error) {
      thrown = { error, verdict: readThrown(error, NEVER_FAILS) };
    }
    if (!thrown) return next({ ...outcomeOf(events, call), value });

    const { error, verdict } = thrown;
    const result = call.isPlaceIgnored ? resultOfErrorAt(site, error) : resultOfError(error, fn, site);
    if (verdict.kind === "refusal") result.refused = true;
    if (endsInResult(verdict)) hub.send(result);
    const seen = outcomeOf(events, call);
    const said = verdict.kind === "crash" ? errorHeadline(error) : result.diag;
    const message = endsInResult(verdict) ? seen.message : said;
    const { actual, expected } = result;
    // A refusal among its results is not made a failure by what it threw afterwards.
    const read = endsInResult(verdict) && seen.kind === "refusal" ? seen : { ...seen, ...verdict };
    return next({ ...read, message, place: result, actual, expected, error, value });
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

// What the results alone say.
function outcomeOf(events: Event[], { name }: Invocation<unknown>): Outcome {
  const results = events.filter((event) => event.type === "result");
  for (const result of results) if (result.directive !== "skip") result.name ??= name;
  const failed = results.find(({ pass }) => !pass);
  let verdict: Verdict = failed ? { kind: "failure", code: "said-no" } : { kind: "pass", code: "passed" };
  if (results.some(isRefusal)) verdict = { kind: "refusal", code: "in-matcher" };
  const [message, place] = [saidIn(events), failed ?? results.at(-1)];
  const { actual, expected } = (place && comparisonOf(place)) ?? {};
  return {
    ...verdict,
    message,
    place,
    actual,
    expected,
    events,
    error: undefined,
    value: undefined,
  };
}
