import { known } from "../libraries/known.js";

/** `Value`, or a promise of it when the callback returned a promise. */
export type Eventually<Returned, Value> = 0 extends 1 & Returned
  ? Value
  : [Returned] extends [never]
    ? Value
    : Returned extends PromiseLike<unknown>
      ? Promise<Value>
      : Value;

/** How a function ended. */
export type Completion<Value = unknown> = { threw: false; value: Value } | { threw: true; error: unknown };

/** Runs `fn` and hands its outcome to `next`: at once if it is synchronous, else when its promise settles. */
export function attempt<Returned, Value>(
  fn: () => Returned,
  next: (outcome: Completion<Awaited<Returned>>) => Value,
): Eventually<Returned, Value> {
  let outcome: Completion;
  try {
    outcome = { threw: false, value: fn() };
  } catch (error) {
    outcome = { threw: true, error };
  }
  const finish = next as (outcome: Completion) => Value;
  const result =
    !outcome.threw && isThenable(outcome.value) ? settle(outcome.value, finish) : finish(outcome);
  return result as Eventually<Returned, Value>;
}

/** Returns what the function returned, or throws what it threw. */
export function unwrap<Value>(outcome: Completion<Value>): Value {
  if (outcome.threw) throw outcome.error;
  return outcome.value;
}

/** Whether `await` would wait for this value. Never throws. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    if (typeof value === "object" && value !== null && isChainWithoutThen(value)) return false;
    return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
  } catch {
    return false;
  }
}

// To read any property of a chain of chai's would hide that nothing has been asserted on it.
function isChainWithoutThen(value: object): boolean {
  return known("chainField").some((field) => Object.hasOwn(value, field)) && !("then" in value);
}

// An `await`, not a `then`: it leaves the frame that tells where an asynchronous callback's stack ends.
async function settle<Value>(
  promise: PromiseLike<unknown>,
  next: (outcome: Completion) => Value,
): Promise<Value> {
  let outcome: Completion;
  try {
    outcome = { threw: false, value: await promise };
  } catch (error) {
    outcome = { threw: true, error };
  }
  return next(outcome);
}
