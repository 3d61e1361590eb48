import { shared } from "../../platform/shared.js";
import { errorHeadline, showError } from "../../text/show-error.js";
import type { Completion } from "../../core/attempt.js";
import { type Event, isFailure, type Site } from "../../core/events.js";
import { failureReport } from "../../core/failure-text.js";

const ownFailures = shared("ownFailures", () => new WeakSet<object>());
const QUOTED_FRAME = /^( *)(?=at .*:\d+)/gm;

/**
 * The error that a runner gets for these events. Its stack starts at the first failure's line, or else at
 * `site`. `outcome` tells how the assertion ended that sent them.
 */
export function assertionError(events: readonly Event[], site?: Site, outcome?: Completion): Error {
  const failure = events.find(isFailure);
  let report = failureReport(events).trimStart();
  // Not every runner prints a cause.
  if (outcome?.threw && !report.includes(errorHeadline(outcome.error)))
    report += `\nThen the assertion threw ${showError(outcome.error)}`;
  // A runner would take a quoted stack frame for the place of the failure.
  report = report.replace(QUOTED_FRAME, "$1| ");

  const error = new Error(report, outcome?.threw ? { cause: outcome.error } : undefined);
  Object.defineProperty(error, "name", { value: "AssertionError", configurable: true, writable: true });
  error.stack = `AssertionError: ${report}\n${(failure ?? site)?.stack ?? ""}`;
  // Jest picks its layout by the operator, and without one prints "Expected value undefined".
  const details =
    failure && "expected" in failure
      ? { actual: failure.actual, expected: failure.expected, operator: "deepStrictEqual" }
      : { operator: "fail" };
  ownFailures.add(error);
  return Object.assign(error, { code: "ERR_ASSERTION" }, details);
}

/** Whether this error came from {@link assertionError}. To catch it is to lose a failure or a bail-out. */
export function isOwnFailure(error: unknown): boolean {
  return ownFailures.has(error as object);
}

/** The error for what the end of a scope brought, if it brought anything. */
export function errorFor(failures: readonly Event[]): Error | undefined {
  return failures.length > 0 ? assertionError(failures) : undefined;
}
