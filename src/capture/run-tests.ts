import { type Eventually, unwrap } from "../core/attempt.js";
import { intercept, type Intercepted, type InterceptOptions } from "../core/intercept.js";
import { NOWHERE } from "../core/site.js";
import { placeOfError, resultOfErrorAt } from "../outcome/error-result.js";
import { keepLongStacks } from "../outcome/long-stacks.js";
import { watchKeptErrors } from "../outcome/reported.js";
import { readThrown } from "../outcome/thrown.js";
import { checkFunction } from "../text/usage.js";
import { type Captured, toCaptured } from "./results.js";

const USUAL_FRAMES = 10;

/**
 * Runs `fn` and returns what it reported, which goes nowhere else. An assertion error that it throws is one
 * failed result. Any other error is rethrown.
 *
 * Captures can nest, and can run side by side without mixing. A plan, `skipAll` or `bailOut` inside `fn`
 * stays inside the capture.
 */
export function runTests<Returned>(fn: () => Returned): Eventually<Returned, Captured> {
  checkFunction("The callback given to runTests", fn);
  return capture(fn, ({ events, outcome }) => {
    unwrap(outcome);
    return toCaptured(events);
  });
}

/** Options of {@link capture}. */
interface CaptureOptions extends InterceptOptions {
  /** Makes a result of a thrown refusal too. */
  expectsRefusal?: boolean;
  /** Leaves that result, or a thrown failure's, without a place until `locate` is called. */
  locatesLater?: boolean;
}

/** {@link intercept}, with a thrown assertion error read as a result. An outcome that still threw is a crash. */
export function capture<Returned, Value>(
  fn: () => Returned,
  next: (run: Intercepted, locate?: () => void) => Value,
  options: CaptureOptions = {},
): Eventually<Returned, Value> {
  // A failure is known by its shape, so its stack need only reach the line to blame.
  const restoreStacks =
    options.expectsRefusal || Error.stackTraceLimit < USUAL_FRAMES ? keepLongStacks() : undefined;
  const takeKeptErrors = watchKeptErrors(fn);
  let awaited = false;
  const finish = (run: Intercepted): Value => {
    restoreStacks?.();
    takeKeptErrors(run.hub);
    if (!run.outcome.threw) return next(run);
    const { error } = run.outcome;
    const { kind, code } = readThrown(error, { fn, awaited });
    const refused = kind === "refusal" && options.expectsRefusal;
    if (code !== "assertion-error" && !refused) return next(run);
    const result = resultOfErrorAt(NOWHERE, error);
    if (refused) result.refused = true;
    const locate = (): void => void Object.assign(result, placeOfError(error, fn));
    const later = options.locatesLater === true && !run.hub.hooked;
    if (!later) locate();
    run.hub.send(result);
    return next({ ...run, outcome: { threw: false, value: undefined } }, later ? locate : undefined);
  };
  const value = intercept(fn, finish, options);
  awaited = true;
  return value;
}
