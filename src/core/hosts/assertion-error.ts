import { type Event, isFailure } from "../events.js";
import { failureReport } from "../failure-text.js";

/** The error that a throwing host gets for these events. Its stack starts at the first failure's line. */
export function assertionError(events: readonly Event[], options?: ErrorOptions): Error {
  const failure = events.find(isFailure);
  const error = new Error(failureReport(events).trimStart(), options);
  const hidden = { configurable: true, writable: true };
  Object.defineProperty(error, "name", { ...hidden, value: "AssertionError" });
  if (failure) error.stack = `AssertionError: ${error.message}\n${failure.stack}`;
  const comparison = failure &&
    "expected" in failure && { actual: failure.actual, expected: failure.expected };
  return Object.assign(error, { code: "ERR_ASSERTION" }, comparison);
}
