import { type Eventually, unwrap } from "../core/attempt.js";
import { intercept, type Intercepted, type InterceptOptions } from "../core/intercept.js";
import { resultOfError } from "../outcome/error-result.js";
import { isAssertionError } from "../outcome/thrown.js";
import { checkFunction } from "../text/usage.js";
import { type Captured, toCaptured } from "./results.js";

/**
 * Runs `fn` and returns what it reported, which goes nowhere else. An assertion error that it throws is one
 * failed result. Anything else that it throws is a crash, and is thrown on.
 */
export function runTests<Returned>(fn: () => Returned): Eventually<Returned, Captured> {
  checkFunction("The callback given to runTests", fn);
  return capture(fn, ({ events, outcome }) => {
    unwrap(outcome);
    return toCaptured(events);
  });
}

/** {@link intercept}, with a thrown assertion error read as a result. An outcome that still threw is a crash. */
export function capture<Returned, Value>(
  fn: () => Returned,
  next: (run: Intercepted) => Value,
  options?: InterceptOptions,
): Eventually<Returned, Value> {
  const finish = (run: Intercepted): Value => {
    if (!run.outcome.threw || !isAssertionError(run.outcome.error)) return next(run);
    run.hub.send(resultOfError(run.outcome.error, fn));
    return next({ ...run, outcome: { threw: false, value: undefined } });
  };
  return intercept(fn, finish, options);
}
