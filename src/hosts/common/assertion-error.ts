import { shared } from "../../platform/shared.js";
import { errorHeadline, showError } from "../../text/show-error.js";
import type { Completion } from "../../core/attempt.js";
import { type Event, isFailure, type Site } from "../../core/events.js";
import { failureReport } from "../../core/failure-text.js";

const ownFailures = shared("ownFailures", () => new WeakSet<object>());
const layout = shared("errorLayout", () => ({ shortStacks: false }));
const HIDDEN = { configurable: true, writable: true, enumerable: false };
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
  Object.defineProperty(error, "name", { ...HIDDEN, value: "AssertionError" });
  const head = layout.shortStacks ? report.split("\n", 1).join("") : report;
  error.stack = `AssertionError: ${head}\n${(failure ?? site)?.stack ?? ""}`;
  const compared = failure !== undefined && "expected" in failure;
  // A report of several lines shows the values itself. A single line may only sum them up, as chai's does.
  const showDiff = compared && !failure.diag.includes("\n");
  // Hidden from node:test, which prints every enumerable field. Mocha and Vitest go by `showDiff`.
  const field = (value: unknown): PropertyDescriptor => ({ ...HIDDEN, value, enumerable: showDiff });
  Object.defineProperties(error, {
    code: field("ERR_ASSERTION"),
    ...(compared && { actual: field(failure.actual), expected: field(failure.expected) }),
    // Jest picks its layout by the operator, and without one prints "Expected value undefined".
    operator: field(showDiff ? "deepStrictEqual" : "fail"),
    showDiff: { ...HIDDEN, value: showDiff },
  });
  ownFailures.add(error);
  return error;
}

/** Whether this is an {@link assertionError} to whose report a runner has nothing to add. */
export function isWholeReport(error: unknown): boolean {
  return isOwnFailure(error) && (error as { showDiff?: boolean }).showDiff === false;
}

/** Keeps only the first line of a report in its error's stack, for a runner that prints message and stack both. */
export function useShortStacks(): void {
  layout.shortStacks = true;
}

/** Whether this error came from {@link assertionError}. To catch it is to lose a failure or a bail-out. */
export function isOwnFailure(error: unknown): boolean {
  return ownFailures.has(error as object);
}

/** The error for what the end of a scope brought, if it brought anything. */
export function errorFor(failures: readonly Event[]): Error | undefined {
  return failures.length > 0 ? assertionError(failures) : undefined;
}
