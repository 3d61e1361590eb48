import { attempt, unwrap } from "../core/attempt.js";

/** A value, or a promise of it when a callback of the user's was asynchronous. */
export type Pending<Value> = Value | Promise<Value>;

/** Hands a value to `next`: at once, or when it has come. */
export function whenReady<Value, Next>(value: Pending<Value>, next: (value: Value) => Next): Pending<Next> {
  return attempt(
    (): unknown => value,
    (outcome) => next(unwrap(outcome) as Value),
  );
}
